"use client";

import { useQuery } from "@tanstack/react-query";
import { toast } from "sonner";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { useRefreshWhile } from "@/components/api/use-refresh-while";
import { Button, ButtonAnchor, ButtonLink } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { Money } from "@/components/ui/money";
import { Day } from "@/components/ui/time";
import type { TopUpView } from "@/server/top-ups/view";
import type { WalletView } from "@/server/wallets/view";
import { invoicePath } from "./paths";

function waitOf({ invoiceId, actionUrl, paymentMethodLabel }: TopUpView): string {
  if (invoiceId) return "Added once its invoice is paid.";
  if (actionUrl) return "Waiting for you to finish the payment.";
  return `On its way${paymentMethodLabel ? ` from ${paymentMethodLabel}` : ""}.`;
}

function Pending({ topUp }: { topUp: TopUpView }) {
  const { id: topUpId, actionUrl, invoiceId } = topUp;
  const cancel = useMoneyMutation(
    useTRPC().portal.topUps.cancel.mutationOptions({
      onSuccess({ status }) {
        if (status === "completed") toast.success("The payment had already gone through, and is in your balance");
        else if (status === "pending") toast.error("The payment could not be stopped yet. Try again shortly.");
        else toast.success("Top-up cancelled");
      },
      onError: toastFailure,
    }),
  );
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <div className="min-w-0 grow basis-56">
        <p className="flex flex-wrap items-baseline gap-x-2">
          <Money amount={topUp.amount} currency={topUp.currency} className="font-medium" />
          <span className="text-muted text-sm">
            <Day value={topUp.createdAt} />
          </span>
        </p>
        <p className="text-muted text-sm">{waitOf(topUp)}</p>
      </div>
      {invoiceId && <ButtonLink href={invoicePath(invoiceId)}>View invoice</ButtonLink>}
      {actionUrl && (
        <div className="flex gap-2">
          <ButtonAnchor href={actionUrl}>Continue</ButtonAnchor>
          <Button variant="ghost" pending={cancel.isPending} onClick={() => cancel.mutate({ topUpId })}>
            Cancel top-up
          </Button>
        </div>
      )}
    </li>
  );
}

export function PendingTopUps({ wallet }: { wallet: WalletView }) {
  const query = useQuery(useTRPC().portal.topUps.list.queryOptions({ walletId: wallet.id, status: "pending" }));
  const pending = query.data?.items ?? [];
  useRefreshWhile(query.data && pending.length > 0);
  if (pending.length === 0) return null;
  return (
    <Section title="Pending top-ups" description="These are not in your balance yet.">
      <Card flush>
        <ul className="divide-y">
          {pending.map((topUp) => (
            <Pending key={topUp.id} topUp={topUp} />
          ))}
        </ul>
      </Card>
    </Section>
  );
}
