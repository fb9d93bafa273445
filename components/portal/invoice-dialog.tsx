"use client";

import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { useTRPC } from "@/components/api/trpc";
import { useRefreshWhile } from "@/components/api/use-refresh-while";
import { Callout } from "@/components/ui/callout";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Money } from "@/components/ui/money";
import { Loaded } from "@/components/ui/states";
import { Day } from "@/components/ui/time";
import type { InvoiceView } from "@/server/invoices/view";
import { parseAmount } from "@/server/kit/money";
import { useSavedMethods } from "./method-choice";
import { PayInvoice, WaitingCharge } from "./pay-invoice";
import { InvoicePdf } from "./pdf-link";
import { Company, useVisit } from "./visit";

function Breakdown({ invoice }: { invoice: InvoiceView }) {
  const untouched = invoice.amountDue === invoice.total;
  const rows = [
    ...invoice.lines.map(({ description, amount }) => ({ label: description, amount, sum: false })),
    ...(parseAmount(invoice.tax) > 0n ? [{ label: "Tax", amount: invoice.tax, sum: false }] : []),
    ...(untouched ? [] : [{ label: "Total", amount: invoice.total, sum: true }]),
    ...invoice.payments.map(({ label, amount }) => ({ label, amount: `-${amount}`, sum: false })),
    { label: "Amount due", amount: invoice.amountDue, sum: true },
  ].map((row, position) => ({ ...row, position }));
  return (
    <dl className="flex flex-col gap-2 text-sm">
      {rows.map(({ label, amount, sum, position }) => (
        <div key={position} className={clsx("flex justify-between gap-4", sum && "border-t pt-2 font-semibold")}>
          <dt className={clsx("min-w-0", !sum && "text-muted")}>{label}</dt>
          <dd>
            <Money amount={amount} currency={invoice.currency} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Standing({ invoice: { status, pendingCharge, failureReason } }: { invoice: InvoiceView }) {
  if (status === "paid") return <Callout tone="positive">This invoice is paid.</Callout>;
  if (status === "void") return <Callout>This invoice is void, so nothing is due.</Callout>;
  if (pendingCharge?.actionUrl) return <Callout tone="warning">A payment is waiting for you to finish it.</Callout>;
  if (pendingCharge) return <Callout>Your payment is on its way. The bank can take a few days to confirm it.</Callout>;
  if (!failureReason) return null;
  return (
    <Callout tone="danger" title="The last payment did not go through">
      {failureReason} Try another card.
    </Callout>
  );
}

function NextStep({ invoice }: { invoice: InvoiceView & { chargeProblem?: string } }) {
  const { takesCards } = useVisit();
  const methods = useSavedMethods();
  const { status, pendingCharge, chargeProblem } = invoice;
  if (pendingCharge?.actionUrl)
    return <WaitingCharge invoice={invoice} {...pendingCharge} actionUrl={pendingCharge.actionUrl} />;
  const payable = status === "open" && !pendingCharge;
  if (payable && takesCards && !chargeProblem) {
    return <Loaded query={methods}>{(saved) => <PayInvoice invoice={invoice} methods={saved} />}</Loaded>;
  }
  return (
    <>
      {payable && (
        <Callout>
          {takesCards && chargeProblem} Ask <Company /> how to pay this invoice.
        </Callout>
      )}
      <DialogActions dismiss="Done">
        <InvoicePdf documentId={invoice.documentId} />
      </DialogActions>
    </>
  );
}

export function InvoiceDialog({ invoiceId, onClose }: { invoiceId: string; onClose(): void }) {
  const query = useQuery(useTRPC().portal.invoices.get.queryOptions({ invoiceId }));
  const { number, dueOn, status, pendingCharge } = query.data ?? {};
  useRefreshWhile(query.data && Boolean(pendingCharge));
  const due = status === "open" && dueOn && (
    <>
      Due <Day value={dueOn} />
    </>
  );
  return (
    <Dialog title={`Invoice ${number ?? ""}`} description={due} onClose={onClose}>
      <Loaded query={query}>
        {(invoice) => (
          <>
            <Standing invoice={invoice} />
            <Breakdown invoice={invoice} />
            <NextStep invoice={invoice} />
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
