"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { FormDialog } from "@/components/ui/dialog";
import { localize } from "@/components/ui/localize";
import { BalanceChange, useFormatMoney } from "@/components/ui/money";
import type { Closable } from "@/components/ui/use-dialogs";
import type { TopUpView } from "@/server/top-ups/view";
import { isUnsettled } from "./words";

function usePreview(topUp: TopUpView) {
  const asks = usePermissions().may("money") && isCancellable(topUp);
  return useQuery(useTRPC().admin.topUps.previewCancel.queryOptions(asks ? { topUpId: topUp.id } : skipToken)).data;
}

export const isCancellable = (topUp: TopUpView) => isUnsettled(topUp) || topUp.status === "pending";

export function useWhyNoCancel(topUp: TopUpView): string | undefined {
  const obstacle = usePreview(topUp)?.obstacle;
  return obstacle ? localize(obstacle) : undefined;
}

function effectOf({ method, invoiceId }: TopUpView): string {
  if (method === "advance") return "Its credit leaves the wallet, and the customer owes nothing.";
  return invoiceId
    ? "Its invoice is voided. The balance does not change."
    : "The payment is stopped. The balance does not change.";
}

export function CancelDialog({ topUp, onClose }: { topUp: TopUpView } & Closable) {
  const what = topUp.method === "advance" ? "advance" : "top-up";
  const change = usePreview(topUp)?.change;
  const cancel = useMoneyMutation(
    useTRPC().admin.topUps.cancel.mutationOptions({
      onSuccess({ status }) {
        if (status === "cancelled") toast.success(`The ${what} is cancelled`);
        else toast.warning(`It could not be cancelled in time, and is ${status}`);
        onClose();
      },
    }),
  );
  return (
    <FormDialog
      danger
      title={`Cancel this ${what}?`}
      description={effectOf(topUp)}
      dismiss="Keep it"
      action={`Cancel the ${useFormatMoney()(topUp.amount, topUp.currency)} ${what}`}
      disabledReason={useWhyNoCancel(topUp)}
      mutation={cancel}
      onSubmit={() => cancel.mutate({ topUpId: topUp.id })}
      onClose={onClose}
    >
      {change && (
        <BalanceChange currency={topUp.currency} balance={change.balance} amount={change.taken} direction="out" />
      )}
    </FormDialog>
  );
}
