"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Repeat } from "lucide-react";
import { parseAsString } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { FilteredList } from "@/components/ui/filtered-list";
import { SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { localize } from "@/components/ui/localize";
import { type Column, TwoLines } from "@/components/ui/table";
import { parseAsOneOf, useFilters } from "@/components/ui/use-filters";
import type { RuleView } from "@/server/auto-top-up/view";
import { automationPath, RuleBadge, Sentence, SOURCES } from "./words";

const HEALTH = { true: "Failing", false: "Not failing" };

const COLUMNS: Column<RuleView>[] = [
  {
    header: "Customer",
    cell: ({ customerName, walletName, currency }) => (
      <TwoLines below={walletName ?? `${currency} wallet`}>{customerName}</TwoLines>
    ),
  },
  {
    header: "Rule",
    from: "md",
    cell: (rule) => (
      <>
        <Sentence rule={rule} />
        <span className="block text-muted">
          {SOURCES[rule.source]}
          {rule.consent && " · Set by the customer"}
        </span>
      </>
    ),
  },
  {
    header: "Status",
    cell: (rule) => (
      <>
        <RuleBadge rule={rule} />
        {rule.enabled && (
          <span className="block max-w-64 text-muted">
            {localize(rule.lastFailure ?? rule.heldBack?.message ?? "")}
          </span>
        )}
      </>
    ),
  },
];

const NO_RULES = {
  icon: <Repeat />,
  title: "No rules yet",
  description: "Set one on a wallet's Automation tab. Customers can set their own in the portal.",
};

export function RuleList() {
  const filters = useFilters({ search: parseAsString, failing: parseAsOneOf(HEALTH) });
  const { search, failing } = filters.values;
  const input = { search, failing: failing && failing === "true" };
  const rules = useInfiniteQuery(useTRPC().admin.autoTopUp.list.infiniteQueryOptions(input, paged));
  return (
    <FilteredList
      search="Search customers"
      label="Rules"
      query={rules}
      filters={filters}
      columns={COLUMNS}
      empty={NO_RULES}
      href={({ walletId }) => automationPath(walletId)}
    >
      <SelectFilter label="Status" any="All rules" options={optionsOf(HEALTH)} {...filters.field("failing")} />
    </FilteredList>
  );
}
