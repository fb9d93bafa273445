"use client";

import { skipToken, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { ListOrdered } from "lucide-react";
import { parseAsString, useQueryState } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { actorName } from "@/components/audit/actor-name";
import { StatementButton } from "@/components/reports/statement-button";
import { useCompanyToday } from "@/components/reports/use-period";
import { Badge } from "@/components/ui/badge";
import { FilteredList } from "@/components/ui/filtered-list";
import { PeriodFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { Money } from "@/components/ui/money";
import { type Column, OnPhone, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { parseAsOneOf, periodParsers, useFilters, withPeriod } from "@/components/ui/use-filters";
import { Worth } from "@/components/wallets/worth";
import type { HistoryLineView } from "@/server/history/view";
import { TRANSACTION_KINDS } from "@/server/kit/transaction-kinds";
import type { WalletView } from "@/server/wallets/view";
import { LineDialog } from "./line-dialog";
import { titleOfLine } from "./words";

function What({ line }: { line: HistoryLineView }) {
  const note = [line.description, line.viaWalletName && `through ${line.viaWalletName}`].filter(Boolean).join(" · ");
  return (
    <>
      <TwoLines below={note && <span className="line-clamp-2">{note}</span>}>
        {titleOfLine(line)} {line.kind === "top_up" && line.topUp?.status === "reverted" && <Badge>Reverted</Badge>}
      </TwoLines>
      <OnPhone>
        <Time value={line.createdAt} />
      </OnPhone>
    </>
  );
}

const COLUMNS: Column<HistoryLineView>[] = [
  { header: "What", cell: (line) => <What line={line} /> },
  { header: "By", from: "xl", cell: ({ actor }) => <p className="max-w-48 truncate text-muted">{actorName(actor)}</p> },
  {
    header: "When",
    from: "sm",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
  { header: "Amount", align: "right", cell: (line) => <Worth {...line} signed /> },
  {
    header: "Balance",
    from: "sm",
    align: "right",
    cell: ({ balanceAfter, currency }) => <Money amount={balanceAfter} currency={currency} className="text-muted" />,
  },
];

const NO_HISTORY = {
  icon: <ListOrdered />,
  title: "Nothing has moved yet",
  description: "Every top-up and spend shows here, with the balance after it.",
};

export function History({ wallet }: { wallet: WalletView }) {
  const filters = useFilters(
    { search: parseAsString, kind: parseAsOneOf(TRANSACTION_KINDS), ...periodParsers },
    "history",
  );
  const input = { walletId: wallet.id, ...withPeriod(filters.values) };
  const lines = useInfiniteQuery(useTRPC().admin.wallets.history.infiniteQueryOptions(input, paged));
  const [lineId, setLineId] = useQueryState("line");
  const listed = lines.data?.pages.flatMap(({ items }) => items).find(({ id }) => id === lineId);
  // A search may lead to a line far beyond the first page.
  const sought = useQuery(
    useTRPC().admin.spending.transaction.queryOptions(lineId ? { transactionId: lineId } : skipToken),
  ).data;
  const opened = listed ?? (sought?.walletId === wallet.id ? sought : undefined);
  const statement = (
    <StatementButton path="/admin/downloads/statement" walletId={wallet.id} today={useCompanyToday()} />
  );

  return (
    <>
      <FilteredList
        label="History"
        search="Search descriptions"
        query={lines}
        filters={filters}
        columns={COLUMNS}
        empty={NO_HISTORY}
        actions={statement}
        onOpen={({ id }) => setLineId(id)}
      >
        <SelectFilter label="Kind" options={optionsOf(TRANSACTION_KINDS)} {...filters.field("kind")} />
        <PeriodFilter from={filters.field("from")} to={filters.field("to")} />
      </FilteredList>
      {opened && <LineDialog wallet={wallet} line={opened} onClose={() => setLineId(null)} />}
    </>
  );
}
