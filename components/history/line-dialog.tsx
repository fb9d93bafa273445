"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useState } from "react";
import { usePermissions } from "@/components/access/signed-in";
import { type Outputs, useTRPC } from "@/components/api/trpc";
import { actorName } from "@/components/audit/actor-name";
import { TOP_UP_METHODS } from "@/components/top-ups/words";
import { Button, ButtonLink } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { DescriptionList, Stat } from "@/components/ui/facts";
import { isZero } from "@/components/ui/figures";
import { MetadataList } from "@/components/ui/metadata";
import { Money } from "@/components/ui/money";
import { Loaded, Skeleton } from "@/components/ui/states";
import { Day, Time } from "@/components/ui/time";
import { Credits } from "@/components/wallets/credits";
import { obstaclesOf, type WalletDialogProps } from "@/components/wallets/obstacles";
import { CREDIT_KINDS } from "@/components/wallets/words";
import type { HistoryLineView } from "@/server/history/view";
import { formatAmount, parseAmount } from "@/server/kit/money";
import { RefundDialog } from "./refund-dialog";
import { titleOfLine } from "./words";

type Detail = Outputs["admin"]["spending"]["transaction"];

function Lots({ detail: { lots, amount, currency } }: { detail: Detail }) {
  const title = parseAmount(amount) < 0n ? "Taken from" : "Added to";
  return (
    <section aria-label={title} className="flex flex-col gap-2 border-t pt-3 text-sm">
      <h3 className="font-medium">{title}</h3>
      <ul className="flex flex-col gap-2">
        {lots.map((lot) => (
          <li key={lot.lotId} className="flex justify-between gap-4">
            <span>
              <Link href={`/admin/top-ups/${lot.topUpId}`} prefetch={false} className="link">
                {TOP_UP_METHODS[lot.topUpMethod]} of <Day value={lot.toppedUpAt} />
              </Link>
              <span className="block text-muted text-xs">
                {CREDIT_KINDS[lot.kind]}
                {lot.expiresAt && (
                  <>
                    {" "}
                    · until <Day value={lot.expiresAt} />
                  </>
                )}
              </span>
            </span>
            <Money amount={lot.amount} currency={currency} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function LineDialog({ wallet, line, onClose }: WalletDialogProps & { line: HistoryLineView }) {
  const { id, kind, amount, credits, currency, topUpId, invoiceId } = line;
  const query = useQuery(useTRPC().admin.spending.transaction.queryOptions({ transactionId: id }));
  const [refunding, setRefunding] = useState(false);
  const refusal = usePermissions().whyNot("spend") ?? obstaclesOf(wallet).closed;
  const left = kind === "spend" || kind === "debit" ? query.data?.refundable : undefined;
  if (refunding && left) return <RefundDialog wallet={wallet} transactionId={id} left={left} onClose={onClose} />;
  const refunded = left ? -parseAmount(amount) - parseAmount(left) : 0n;
  return (
    <Dialog title={titleOfLine(line)} onClose={onClose}>
      <Stat label="Amount" note={credits && <Credits credits={credits} />}>
        <Money amount={amount} currency={currency} signed />
      </Stat>
      <DescriptionList
        items={{
          Description: line.description,
          When: <Time value={line.createdAt} />,
          By: actorName(line.actor),
          Through: line.viaWalletName,
          "Balance after": <Money amount={line.balanceAfter} currency={currency} />,
          Refunded: refunded > 0n && <Money amount={formatAmount(refunded)} currency={currency} />,
        }}
      />
      <Loaded query={query} skeleton={<Skeleton className="h-19" />}>
        {(detail) => <Lots detail={detail} />}
      </Loaded>
      <MetadataList metadata={line.metadata} />
      <DialogActions dismiss="Done">
        {topUpId && <ButtonLink href={`/admin/top-ups/${topUpId}`}>See the top-up</ButtonLink>}
        {invoiceId && <ButtonLink href={`/admin/invoices/${invoiceId}`}>See the invoice</ButtonLink>}
        {left && (
          <Button
            variant="primary"
            disabledReason={refusal ?? (isZero(left) ? "It was already refunded in full." : undefined)}
            onClick={() => setRefunding(true)}
          >
            Refund…
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}
