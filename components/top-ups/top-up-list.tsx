"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { ArrowDownToLine } from "lucide-react";
import { parseAsString } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { TRIGGERS } from "@/components/automation/words";
import { CurrencyFilter } from "@/components/settings/currency-filter";
import { Badge } from "@/components/ui/badge";
import { FilteredList } from "@/components/ui/filtered-list";
import { PeriodFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { type Column, OnPhone, TwoLines } from "@/components/ui/table";
import { Day, Time } from "@/components/ui/time";
import { parseAsCurrency, parseAsOneOf, periodParsers, useFilters, withPeriod } from "@/components/ui/use-filters";
import { Worth } from "@/components/wallets/worth";
import type { TopUpView } from "@/server/top-ups/view";
import { TOP_UP_METHODS, TOP_UP_STATUSES, TopUpBadge } from "./words";

const noteOn = (topUp: TopUpView) => topUp.description ?? topUp.reference ?? topUp.paymentMethodLabel;

const COLUMNS: Column<TopUpView>[] = [
  {
    header: "Top-up",
    cell: (topUp) => (
      <>
        <TwoLines below={noteOn(topUp) && <span className="line-clamp-1 max-sm:hidden">{noteOn(topUp)}</span>}>
          {TOP_UP_METHODS[topUp.method]} {topUp.trigger && <Badge>{TRIGGERS[topUp.trigger]}</Badge>}{" "}
          <span className="sm:hidden">
            <TopUpBadge topUp={topUp} />
          </span>
        </TwoLines>
        <OnPhone>
          {topUp.customerName} · <Day value={topUp.createdAt} />
        </OnPhone>
      </>
    ),
  },
  { header: "Customer", from: "sm", cell: ({ customerName }) => <span className="wrap-anywhere">{customerName}</span> },
  { header: "Status", from: "sm", cell: (topUp) => <TopUpBadge topUp={topUp} /> },
  {
    header: "When",
    from: "md",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
  { header: "Amount", align: "right", cell: (topUp) => <Worth {...topUp} /> },
];

const NO_TOP_UPS = {
  icon: <ArrowDownToLine />,
  title: "No top-ups yet",
  description: "They start with “Add funds” on a wallet, in the portal or through the API.",
};

const PARSERS = {
  search: parseAsString,
  method: parseAsOneOf(TOP_UP_METHODS),
  status: parseAsOneOf(TOP_UP_STATUSES),
  currency: parseAsCurrency,
  ...periodParsers,
};

export function TopUpList({ scope }: { scope?: { customerId: string } | { walletId: string } }) {
  const filters = useFilters(PARSERS, scope && "top-ups");
  const input = { ...scope, ...withPeriod(filters.values) };
  const topUps = useInfiniteQuery(useTRPC().admin.topUps.list.infiniteQueryOptions(input, paged));
  const columns = COLUMNS.filter(({ header }) => !scope || header !== "Customer");
  return (
    <FilteredList
      search="Search top-ups"
      label="Top-ups"
      query={topUps}
      filters={filters}
      columns={columns}
      empty={NO_TOP_UPS}
      href={({ id }) => `/admin/top-ups/${id}`}
    >
      <SelectFilter label="Method" options={optionsOf(TOP_UP_METHODS)} {...filters.field("method")} />
      <SelectFilter label="Status" options={optionsOf(TOP_UP_STATUSES)} {...filters.field("status")} />
      {!scope && <CurrencyFilter {...filters.field("currency")} />}
      <PeriodFilter from={filters.field("from")} to={filters.field("to")} />
    </FilteredList>
  );
}
