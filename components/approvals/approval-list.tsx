"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { UserCheck } from "lucide-react";
import { parseAsString } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { useSettings } from "@/components/settings/use-settings";
import { ButtonLink } from "@/components/ui/button";
import { FilteredList } from "@/components/ui/filtered-list";
import { Money } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useFilters } from "@/components/ui/use-filters";
import type { ApprovalView } from "@/server/approvals/view";
import { ApprovalBadge } from "./words";

const COLUMNS: Column<ApprovalView>[] = [
  { header: "Request", cell: ({ title, customerName }) => <TwoLines below={customerName}>{title}</TwoLines> },
  {
    header: "Asked by",
    from: "sm",
    cell: ({ requestedBy, createdAt }) => <TwoLines below={<Time value={createdAt} />}>{requestedBy.name}</TwoLines>,
  },
  {
    header: "Status",
    cell: ({ status, decidedBy }) => (
      <TwoLines below={decidedBy && `by ${decidedBy.name}`}>
        <ApprovalBadge status={status} />
      </TwoLines>
    ),
  },
  { header: "Amount", align: "right", cell: ({ amount, currency }) => <Money amount={amount} currency={currency} /> },
];

const OFF = {
  title: "Approvals are off",
  description: "Set an amount above which free funds, offline payments and reverts wait for a second team member.",
  action: <ButtonLink href="/admin/settings/top-ups">Open the settings</ButtonLink>,
};

export function ApprovalList({ waiting }: { waiting: boolean }) {
  const filters = useFilters({ search: parseAsString });
  const on = Object.keys(useSettings().approvalThresholds).length > 0;
  const query = useInfiniteQuery(
    useTRPC().admin.approvals.list.infiniteQueryOptions({ ...filters.values, waiting }, paged),
  );
  const none = { title: waiting ? "Nothing is waiting" : "Nothing has been decided yet" };
  return (
    <div className="flex flex-col gap-3">
      <FilteredList
        search="Search requests"
        label="Requests"
        query={query}
        filters={filters}
        columns={COLUMNS.filter(({ header }) => !waiting || header !== "Status")}
        empty={{ icon: <UserCheck />, ...(on ? none : OFF) }}
        href={({ id }) => `/admin/approvals/${id}`}
      />
    </div>
  );
}
