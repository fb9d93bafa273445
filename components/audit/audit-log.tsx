"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { ScrollText } from "lucide-react";
import Link from "next/link";
import { parseAsString, parseAsStringLiteral } from "nuqs";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { FilteredList } from "@/components/ui/filtered-list";
import { PeriodFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { localize } from "@/components/ui/localize";
import type { Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { periodParsers, useFilters, withPeriod } from "@/components/ui/use-filters";
import { ACTOR_TYPES } from "@/server/kit/actor";
import { ACTORS, actorName } from "./actor-name";

type Entry = Outputs["admin"]["audit"]["list"]["items"][number];

const SUBJECTS = optionsOf({
  top_up: "Top-ups",
  wallet: "Wallets",
  hold: "Holds",
  auto_top_up: "Automatic top-ups",
  schedule: "Schedules",
  customer: "Customers",
  invoice: "Invoices",
  document: "Documents",
  payment: "Payments",
  refund_payable: "Refunds owed",
  bank_line: "Bank lines",
  bank_statement: "Bank statements",
  approval: "Approvals",
  import: "Imports",
  payment_method: "Payment methods",
  portal_session: "Portal links",
  staff: "Team and sign-ins",
  api_key: "API keys",
  bank_account: "Bank accounts",
  webhook: "Webhooks",
  settings: "Settings",
});

const COLUMNS: Column<Entry>[] = [
  {
    header: "What happened",
    cell: ({ summary, actor, customerName, createdAt }) => (
      <div className="wrap-anywhere">
        {localize(summary)}
        <p className="text-muted md:hidden">
          {customerName && `${customerName} · `}
          {actorName(actor)} · <Time value={createdAt} />
        </p>
      </div>
    ),
  },
  {
    header: "Customer",
    from: "md",
    cell: ({ customerId, customerName }) =>
      customerId && (
        <Link
          href={`/admin/customers/${customerId}`}
          prefetch={false}
          className="block max-w-44 truncate rounded-xs hover:underline"
        >
          {customerName}
        </Link>
      ),
  },
  { header: "By", from: "md", cell: ({ actor }) => <p className="max-w-48 truncate">{actorName(actor)}</p> },
  {
    header: "When",
    from: "md",
    align: "right",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
];

const NO_ENTRIES = { icon: <ScrollText />, title: "Nothing has happened yet" };

export function AuditLog() {
  const filters = useFilters({
    search: parseAsString,
    subject: parseAsStringLiteral(SUBJECTS.map(({ value }) => value)),
    actorType: parseAsStringLiteral(ACTOR_TYPES),
    customerId: parseAsString,
    ...periodParsers,
  });
  const entries = useInfiniteQuery(useTRPC().admin.audit.list.infiniteQueryOptions(withPeriod(filters.values), paged));
  return (
    <FilteredList
      search="Search the log"
      label="Audit log"
      query={entries}
      filters={filters}
      columns={COLUMNS}
      empty={NO_ENTRIES}
    >
      <SelectFilter label="Subject" options={SUBJECTS} {...filters.field("subject")} />
      <SelectFilter label="Done by" any="By anyone" options={optionsOf(ACTORS)} {...filters.field("actorType")} />
      <PeriodFilter from={filters.field("from")} to={filters.field("to")} />
    </FilteredList>
  );
}
