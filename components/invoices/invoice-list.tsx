"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Plus, ReceiptText } from "lucide-react";
import { parseAsString } from "nuqs";
import { usePermissions } from "@/components/access/signed-in";
import { paged, useTRPC } from "@/components/api/trpc";
import { CurrencyFilter } from "@/components/settings/currency-filter";
import { useToday } from "@/components/settings/use-settings";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { PeriodFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { Money } from "@/components/ui/money";
import { type Column, OnPhone, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import { parseAsCurrency, parseAsOneOf, periodParsers, useFilters, withPeriod } from "@/components/ui/use-filters";
import type { InvoiceView } from "@/server/invoices/view";
import { INVOICE_STATUSES, InvoiceBadge } from "./words";

export function NewInvoiceButton({ customerId }: { customerId?: string }) {
  const refusal = usePermissions().whyNot("money");
  const variant = customerId ? "secondary" : "primary";
  const label = (
    <>
      <Plus /> New invoice
    </>
  );
  if (refusal)
    return (
      <Button variant={variant} disabledReason={refusal}>
        {label}
      </Button>
    );
  return (
    <ButtonLink variant={variant} href={{ pathname: "/admin/invoices/new", query: customerId && { customerId } }}>
      {label}
    </ButtonLink>
  );
}

function Standing({ invoice: { status, failureReason, dueOn } }: { invoice: InvoiceView }) {
  const today = useToday();
  return (
    <span className="flex flex-wrap gap-1">
      <InvoiceBadge status={status} />
      {failureReason && <Badge tone="danger">Charge failed</Badge>}
      {status === "open" && dueOn && dueOn < today && <Badge tone="warning">Overdue</Badge>}
    </span>
  );
}

const COLUMNS: Column<InvoiceView>[] = [
  {
    header: "Invoice",
    cell: ({ number, lines, customerName }) => (
      <>
        <TwoLines below={<span className="line-clamp-1 max-sm:hidden">{lines[0]?.description}</span>}>
          <span className="whitespace-nowrap">{number ?? "No number"}</span>
        </TwoLines>
        <OnPhone>{customerName}</OnPhone>
      </>
    ),
  },
  { header: "Customer", from: "sm", cell: ({ customerName }) => <span className="wrap-anywhere">{customerName}</span> },
  { header: "Status", cell: (invoice) => <Standing invoice={invoice} /> },
  {
    header: "Date",
    from: "lg",
    cell: ({ openedAt, createdAt }) => <Day muted value={openedAt ?? createdAt} />,
  },
  {
    header: "Due",
    from: "md",
    align: "right",
    cell: ({ status, amountDue, currency }) =>
      status === "open" ? <Money amount={amountDue} currency={currency} /> : <Muted>–</Muted>,
  },
  {
    header: "Total",
    align: "right",
    cell: ({ total, currency }) => <Money amount={total} currency={currency} className="font-medium" />,
  },
];

const NO_INVOICES = {
  icon: <ReceiptText />,
  title: "No invoices yet",
  description: "Make one here or send them through the API, and the customer's wallet can pay them.",
};

const PARSERS = {
  search: parseAsString,
  status: parseAsOneOf(INVOICE_STATUSES),
  currency: parseAsCurrency,
  ...periodParsers,
};

export function InvoiceList({ scope }: { scope?: { customerId: string } }) {
  const filters = useFilters(PARSERS, scope && "invoices");
  const input = { ...scope, ...withPeriod(filters.values) };
  const invoices = useInfiniteQuery(useTRPC().admin.invoices.list.infiniteQueryOptions(input, paged));
  const columns = COLUMNS.filter(({ header }) => !scope || header !== "Customer");
  return (
    <FilteredList
      search="Search invoices"
      label="Invoices"
      query={invoices}
      filters={filters}
      columns={columns}
      empty={NO_INVOICES}
      href={({ id }) => `/admin/invoices/${id}`}
    >
      <SelectFilter label="Status" options={optionsOf(INVOICE_STATUSES)} {...filters.field("status")} />
      {!scope && <CurrencyFilter {...filters.field("currency")} />}
      <PeriodFilter from={filters.field("from")} to={filters.field("to")} />
    </FilteredList>
  );
}
