"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { ArrowLeftRight } from "lucide-react";
import { parseAsString } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { FilteredList } from "@/components/ui/filtered-list";
import { PeriodFilter } from "@/components/ui/filters";
import { type Column, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { periodParsers, useFilters, withPeriod } from "@/components/ui/use-filters";
import { Worth } from "@/components/wallets/worth";
import type { TransferView } from "@/server/transfers/view";

const titleOf = ({ direction, fromWalletName, toWalletName }: TransferView) =>
  direction === "funding"
    ? `Funded ${toWalletName ?? "a sub-wallet"}`
    : `Moved back from ${fromWalletName ?? "a sub-wallet"}`;

const COLUMNS: Column<TransferView>[] = [
  { header: "Transfer", cell: (transfer) => <TwoLines below={transfer.description}>{titleOf(transfer)}</TwoLines> },
  {
    header: "When",
    from: "sm",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
  { header: "Amount", align: "right", cell: (transfer) => <Worth {...transfer} /> },
];

const NO_TRANSFERS = { icon: <ArrowLeftRight />, title: "No transfers yet" };

export function TransferList({ walletId }: { walletId: string }) {
  const filters = useFilters({ search: parseAsString, ...periodParsers }, "funding");
  const input = { walletId, ...withPeriod(filters.values) };
  const transfers = useInfiniteQuery(useTRPC().admin.transfers.list.infiniteQueryOptions(input, paged));
  return (
    <FilteredList
      search="Search transfers"
      label="Funding history"
      query={transfers}
      filters={filters}
      columns={COLUMNS}
      empty={NO_TRANSFERS}
    >
      <PeriodFilter from={filters.field("from")} to={filters.field("to")} />
    </FilteredList>
  );
}
