"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { History as HistoryIcon } from "lucide-react";
import { parseAsString, parseAsStringLiteral } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { StatementButton } from "@/components/reports/statement-button";
import { Section } from "@/components/ui/card";
import { Muted } from "@/components/ui/figures";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { Money } from "@/components/ui/money";
import { PagedTable } from "@/components/ui/paged-table";
import { type Column, TwoLines } from "@/components/ui/table";
import { Day, Time } from "@/components/ui/time";
import { useFilters } from "@/components/ui/use-filters";
import { CREDIT_KINDS } from "@/components/wallets/words";
import type { HistoryLineView } from "@/server/history/view";
import { TRANSACTION_KINDS } from "@/server/kit/transaction-kinds";
import type { WalletView } from "@/server/wallets/view";
import { useVisit } from "./visit";
import { Worth } from "./worth";

const KINDS = optionsOf(TRANSACTION_KINDS);

function What({ line: { kind, topUp, description, viaWalletName, createdAt } }: { line: HistoryLineView }) {
  // To a customer, a paid top-up is a top-up however it was paid.
  const title = kind === "top_up" && topUp?.method === "free" ? CREDIT_KINDS.free : TRANSACTION_KINDS[kind];
  const note = [description && kind !== "spend" && title, viaWalletName].filter(Boolean).join(" · ");
  const below = (
    <>
      <span className="sm:hidden">
        <Day value={createdAt} />
        {note && " · "}
      </span>
      {note}
    </>
  );
  return <TwoLines below={below}>{description ?? title}</TwoLines>;
}

const COLUMNS: Column<HistoryLineView>[] = [
  { header: "Activity", cell: (line) => <What line={line} /> },
  {
    header: "Date",
    from: "sm",
    cell: ({ createdAt }) => (
      <Muted>
        <Time value={createdAt} />
      </Muted>
    ),
  },
  {
    header: "Amount",
    align: "right",
    cell: ({ amount, credits, currency }) => <Worth signed {...{ amount, credits, currency }} />,
  },
  {
    header: "Balance",
    align: "right",
    from: "sm",
    cell: (line) => <Money amount={line.balanceAfter} currency={line.currency} className="text-muted" />,
  },
];

export function History({ wallet }: { wallet: WalletView }) {
  const filters = useFilters({ search: parseAsString, kind: parseAsStringLiteral(KINDS.map(({ value }) => value)) });
  const input = { walletId: wallet.id, limit: 20, ...filters.values };
  const query = useInfiniteQuery(useTRPC().portal.wallets.history.infiniteQueryOptions(input, paged));
  const untouched = !filters.active && !query.isPlaceholderData && query.data?.pages[0]?.items.length === 0;
  const { today } = useVisit();
  return (
    <Section
      title="History"
      actions={!untouched && <StatementButton path="/portal/statement" walletId={wallet.id} today={today} />}
    >
      {!untouched && (
        <FilterBar filters={filters}>
          <SearchFilter label="Search descriptions" {...filters.field("search")} />
          <SelectFilter label="Kind" any="All activity" options={KINDS} {...filters.field("kind")} />
        </FilterBar>
      )}
      <PagedTable
        label="History"
        query={query}
        filters={filters}
        columns={COLUMNS}
        empty={{ icon: <HistoryIcon />, title: "Nothing yet", description: "Top-ups and spends will show here." }}
      />
    </Section>
  );
}
