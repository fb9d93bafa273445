"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Files } from "lucide-react";
import { parseAsString } from "nuqs";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { pathOfDocument } from "@/components/shell/paths";
import { Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { PeriodFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { Money } from "@/components/ui/money";
import { type Column, OnPhone, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import { parseAsOneOf, periodParsers, useFilters, withPeriod } from "@/components/ui/use-filters";
import { IssueButton } from "./issue-button";
import { PdfButton } from "./pdf-button";
import { DOCUMENT_KINDS, DOCUMENT_STATUSES, DocumentBadge } from "./words";

type Listed = Outputs["admin"]["documents"]["list"]["items"][number];

const COLUMNS: Column<Listed>[] = [
  {
    header: "Document",
    cell: ({ kind, number, customerName }) => (
      <>
        <TwoLines below={number ?? "No number"}>{DOCUMENT_KINDS[kind]}</TwoLines>
        <OnPhone>{customerName}</OnPhone>
      </>
    ),
  },
  { header: "Customer", from: "sm", cell: ({ customerName }) => <span className="wrap-anywhere">{customerName}</span> },
  { header: "Status", from: "sm", cell: ({ status }) => <DocumentBadge status={status} /> },
  { header: "Issued", from: "lg", cell: ({ issuedOn }) => <Muted>{issuedOn ? <Day value={issuedOn} /> : "–"}</Muted> },
  {
    header: "Total",
    align: "right",
    cell: ({ total, currency }) => <Money amount={total} currency={currency} className="font-medium" />,
  },
  {
    header: "Actions",
    align: "actions",
    cell: (document) => (
      <div className="flex justify-end gap-1 max-sm:flex-col">
        <IssueButton document={document} />
        <PdfButton inRow documentId={document.id} number={document.number} />
      </div>
    ),
  },
];

const NO_DOCUMENTS = {
  icon: <Files />,
  title: "No documents yet",
  description: "Receipts, payment advances, credit notes and invoices are made as money moves.",
};

export function DocumentList({ scope }: { scope?: { customerId: string } | { walletId: string } }) {
  const filters = useFilters(
    {
      search: parseAsString,
      kind: parseAsOneOf(DOCUMENT_KINDS),
      status: parseAsOneOf(DOCUMENT_STATUSES),
      ...periodParsers,
    },
    scope && "documents",
  );
  const input = { ...scope, ...withPeriod(filters.values) };
  const documents = useInfiniteQuery(useTRPC().admin.documents.list.infiniteQueryOptions(input, paged));
  const columns = COLUMNS.filter(({ header }) => !scope || header !== "Customer");
  return (
    <FilteredList
      search="Search documents"
      label="Documents"
      query={documents}
      filters={filters}
      columns={columns}
      empty={NO_DOCUMENTS}
      href={(row) => pathOfDocument(row)}
    >
      <SelectFilter label="Kind" options={optionsOf(DOCUMENT_KINDS)} {...filters.field("kind")} />
      <SelectFilter label="Status" options={optionsOf(DOCUMENT_STATUSES)} {...filters.field("status")} />
      <PeriodFilter from={filters.field("from")} to={filters.field("to")} />
    </FilteredList>
  );
}
