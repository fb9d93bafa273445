"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useTRPC } from "@/components/api/trpc";
import { useRefreshWhile } from "@/components/api/use-refresh-while";
import { CustomerLink } from "@/components/customers/customer-link";
import { Callout } from "@/components/ui/callout";
import { CopyButton } from "@/components/ui/copy";
import { DescriptionList } from "@/components/ui/facts";
import { Figures, Muted } from "@/components/ui/figures";
import { localize } from "@/components/ui/localize";
import { MetadataList } from "@/components/ui/metadata";
import { Money, useFormatMoney } from "@/components/ui/money";
import { PageHeader } from "@/components/ui/page-header";
import { Panel, RECORD_SKELETON, WithAside } from "@/components/ui/panel";
import { Loaded } from "@/components/ui/states";
import { Table, TwoLines } from "@/components/ui/table";
import { Day, Time } from "@/components/ui/time";
import type { InvoiceView } from "@/server/invoices/view";
import { InvoiceActions } from "./invoice-actions";
import { InvoiceBadge, PRICE_TYPES } from "./words";

function ChargeNotice({ invoice: { pendingCharge, failureReason, currency } }: { invoice: InvoiceView }) {
  const format = useFormatMoney();
  if (!pendingCharge)
    return (
      failureReason && (
        <Callout tone="danger" title="The last charge failed">
          {localize(failureReason)}
        </Callout>
      )
    );
  const { amount, actionUrl } = pendingCharge;
  return (
    <Callout
      tone="warning"
      title={`A charge of ${format(amount, currency)} is under way`}
      action={actionUrl && <CopyButton labelled value={actionUrl} what="link" />}
    >
      {actionUrl
        ? "The customer must confirm it. Copy the link and send it to them."
        : "The bank has yet to confirm it."}
    </Callout>
  );
}

function Lines({ invoice: { lines, currency, subtotal, tax, total } }: { invoice: InvoiceView }) {
  return (
    <Table
      label="Lines"
      rows={lines.map((line, id) => ({ ...line, id }))}
      columns={[
        {
          header: "Description",
          cell: ({ description }) => <span className="wrap-anywhere whitespace-pre-line">{description}</span>,
        },
        { header: "Price type", from: "sm", cell: ({ priceType }) => <Muted>{PRICE_TYPES[priceType]}</Muted> },
        {
          header: "Tax",
          from: "sm",
          align: "right",
          cell: ({ taxAmount }) => <Money amount={taxAmount} currency={currency} className="text-muted" />,
        },
        { header: "Amount", align: "right", cell: ({ amount }) => <Money amount={amount} currency={currency} /> },
      ]}
      footer={
        <div className="flex justify-end border-t p-4 *:w-full sm:*:w-64">
          <Figures totalled currency={currency} amounts={{ Subtotal: subtotal, Tax: tax, Total: total }} />
        </div>
      }
    />
  );
}

function Payments({ invoice: { payments, currency, status, amountDue } }: { invoice: InvoiceView }) {
  return (
    <Panel title="Payments">
      {payments.length === 0 ? (
        <p className="text-muted text-sm">Nothing has been paid.</p>
      ) : (
        <ul className="flex flex-col gap-2 text-sm">
          {payments.map(({ id, label, paidOn, reference, amount }) => (
            <li key={id} className="flex justify-between gap-4">
              <TwoLines
                below={
                  <>
                    <Day value={paidOn} />
                    {reference && ` · ${reference}`}
                  </>
                }
              >
                {label}
              </TwoLines>
              <Money amount={amount} currency={currency} />
            </li>
          ))}
        </ul>
      )}
      {status === "void" && payments.length > 0 && (
        <p className="text-muted text-sm">Voiding returned the wallet's share. Any other is under Money owed.</p>
      )}
      {(status === "open" || status === "paid") && (
        <Figures totalled currency={currency} amounts={{ "Amount due": amountDue }} />
      )}
    </Panel>
  );
}

function Details({ invoice }: { invoice: InvoiceView }) {
  const { topUpId, dueOn, openedAt, paidAt } = invoice;
  return (
    <Panel title="Details">
      <DescriptionList
        items={{
          Customer: <CustomerLink {...invoice} />,
          For: topUpId && (
            <Link href={`/admin/top-ups/${topUpId}`} className="link">
              A top-up
            </Link>
          ),
          "External ID": invoice.externalId,
          Created: <Time value={invoice.createdAt} />,
          Issued: openedAt && <Time value={openedAt} />,
          "Due on": dueOn && <Day value={dueOn} />,
          Paid: paidAt && <Time value={paidAt} />,
        }}
      />
      <MetadataList metadata={invoice.metadata} />
    </Panel>
  );
}

export function InvoicePage({ invoiceId }: { invoiceId: string }) {
  const query = useQuery(useTRPC().admin.invoices.get.queryOptions({ invoiceId }));
  useRefreshWhile(query.data && Boolean(query.data.pendingCharge));
  return (
    <Loaded query={query} skeleton={RECORD_SKELETON}>
      {(invoice) => (
        <>
          <PageHeader
            title={`Invoice ${invoice.number ?? ""}`}
            breadcrumbs={[{ href: "/admin/invoices", label: "Invoices" }]}
            badge={<InvoiceBadge status={invoice.status} />}
            actions={<InvoiceActions invoice={invoice} />}
          />
          <ChargeNotice invoice={invoice} />
          <WithAside aside={<Details invoice={invoice} />}>
            <Lines invoice={invoice} />
            {invoice.status !== "draft" && <Payments invoice={invoice} />}
          </WithAside>
        </>
      )}
    </Loaded>
  );
}
