"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Layers } from "lucide-react";
import { parseAsString } from "nuqs";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { TOP_UP_METHODS } from "@/components/top-ups/words";
import { Badge } from "@/components/ui/badge";
import { isZero, Muted, Stacked } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { Money, useFormatMoney } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import { parseAsOneOf, useFilters } from "@/components/ui/use-filters";
import type { WalletView } from "@/server/wallets/view";
import { useFormatCredits } from "./credits";
import { CREDIT_KINDS } from "./words";

type Lot = Outputs["admin"]["wallets"]["lots"]["items"][number];

function Remaining({ lot, currency }: { lot: Lot; currency: string }) {
  const format = useFormatMoney();
  const formatCredits = useFormatCredits();
  const notes = [
    lot.remainingCredits && formatCredits(lot.remainingCredits),
    !isZero(lot.held) && `${format(lot.held, currency)} on hold`,
    !isZero(lot.lapsed) && `${format(lot.lapsed, currency)} expired`,
  ];
  return (
    <Stacked below={notes.filter(Boolean).join(" · ")}>
      <Money
        amount={lot.remaining}
        currency={currency}
        className={isZero(lot.remaining) ? "text-muted" : "font-medium"}
      />
    </Stacked>
  );
}

const columnsIn = (currency: string): Column<Lot>[] => [
  { header: "From", cell: (lot) => <TwoLines below={lot.description}>{TOP_UP_METHODS[lot.topUpMethod]}</TwoLines> },
  {
    header: "Kind",
    from: "sm",
    cell: ({ kind }) => <Badge tone={kind === "free" ? "positive" : "accent"}>{CREDIT_KINDS[kind]}</Badge>,
  },
  { header: "Added", from: "lg", cell: ({ createdAt }) => <Day value={createdAt} /> },
  {
    header: "Expires",
    from: "md",
    cell: ({ expiresAt }) => (expiresAt ? <Day value={expiresAt} /> : <Muted>Never</Muted>),
  },
  { header: "Priority", from: "lg", align: "right", cell: ({ priority }) => priority ?? <Muted>–</Muted> },
  { header: "Amount", from: "md", align: "right", cell: ({ amount }) => <Money amount={amount} currency={currency} /> },
  { header: "Left", align: "right", cell: (lot) => <Remaining lot={lot} currency={currency} /> },
];

const STATES = { true: "With credit left", false: "Used up" };

const NO_LOTS = { icon: <Layers />, title: "No lots yet", description: "A lot is the credit from one top-up." };

export function LotList({ wallet }: { wallet: WalletView }) {
  const filters = useFilters({ search: parseAsString, open: parseAsOneOf(STATES) }, "lots");
  const input = { walletId: wallet.id, ...filters.values };
  const lots = useInfiniteQuery(useTRPC().admin.wallets.lots.infiniteQueryOptions(input, paged));
  return (
    <div className="flex flex-col gap-3">
      <FilteredList
        search="Search lots"
        label="Lots"
        query={lots}
        filters={filters}
        columns={columnsIn(wallet.currency)}
        empty={NO_LOTS}
        href={({ topUpId }) => `/admin/top-ups/${topUpId}`}
      >
        <SelectFilter label="State" any="All lots" options={optionsOf(STATES)} {...filters.field("open")} />
      </FilteredList>
      <p className="text-muted text-sm">
        Spends draw on the lowest priority number first, then the soonest expiry, then free before paid, then the
        oldest.
      </p>
    </div>
  );
}
