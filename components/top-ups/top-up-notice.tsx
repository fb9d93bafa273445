"use client";

import Link from "next/link";
import { DaysAway } from "@/components/settings/days";
import { Callout } from "@/components/ui/callout";
import { CopyBox } from "@/components/ui/copy";
import { localize } from "@/components/ui/localize";
import type { TopUpView } from "@/server/top-ups/view";
import { isUnsettled } from "./words";

/** What a top-up waits for, or why it came to nothing. */
export function TopUpNotice({ topUp }: { topUp: TopUpView }) {
  const { status, failureReason, actionUrl, invoiceId, settlementReference, createdAt } = topUp;
  if (status === "failed") {
    return (
      <Callout tone="danger" title="The payment failed">
        {failureReason && localize(failureReason)} Nothing was added to the wallet.
      </Callout>
    );
  }
  if (isUnsettled(topUp) && settlementReference) {
    return (
      <div className="flex flex-col gap-2">
        <Callout tone="warning" title="Not yet paid for">
          It was advanced <DaysAway value={createdAt} />. The customer's transfer should quote this reference.
        </Callout>
        <CopyBox value={settlementReference} what="settlement reference" />
      </div>
    );
  }
  if (status !== "pending") return null;
  if (invoiceId) {
    return (
      <Callout tone="warning" title="Waiting for payment">
        The wallet is credited when{" "}
        <Link href={`/admin/invoices/${invoiceId}`} className="link">
          its invoice
        </Link>{" "}
        is paid.
      </Callout>
    );
  }
  if (!actionUrl) {
    return (
      <Callout tone="warning" title="Waiting for the bank">
        The wallet is credited when the payment is confirmed.
      </Callout>
    );
  }
  return (
    <div className="flex flex-col gap-2">
      <Callout tone="warning" title="The customer must confirm this payment">
        Send them this link. The wallet is credited once they have.
      </Callout>
      <CopyBox value={actionUrl} what="link" />
    </div>
  );
}
