"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Network, Plus } from "lucide-react";
import { parseAsString } from "nuqs";
import { usePermissions } from "@/components/access/signed-in";
import { paged, useTRPC } from "@/components/api/trpc";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { type Column, TwoLines } from "@/components/ui/table";
import { useDialogs } from "@/components/ui/use-dialogs";
import { useFilters } from "@/components/ui/use-filters";
import { obstaclesOf } from "@/components/wallets/obstacles";
import { Runway } from "@/components/wallets/runway";
import { WalletBadge, walletName } from "@/components/wallets/words";
import { Worth } from "@/components/wallets/worth";
import type { WalletView } from "@/server/wallets/view";
import { AddSubWalletDialog } from "./add-sub-wallet-dialog";
import { FundSeveralDialog } from "./fund-several-dialog";
import { TransferButton, useWhyNoFunding } from "./transfer-button";
import { TransferList } from "./transfer-list";

const isDedicated = ({ funds }: WalletView) => funds === "dedicated";

const columnsUnder = (parent: WalletView): Column<WalletView>[] => [
  {
    header: "Sub-wallet",
    cell: (wallet) => (
      <TwoLines below={isDedicated(wallet) ? "Dedicated" : "Shared"}>
        {walletName(wallet)} <WalletBadge status={wallet.status} />
      </TwoLines>
    ),
  },
  {
    header: "Runway",
    from: "md",
    align: "right",
    cell: (wallet) => <Muted>{isDedicated(wallet) ? <Runway wallet={wallet} /> : "–"}</Muted>,
  },
  {
    header: "Balance",
    align: "right",
    cell: (wallet) =>
      isDedicated(wallet) ? (
        <Worth amount={wallet.balance} credits={wallet.creditBalance} currency={wallet.currency} />
      ) : (
        <Muted>Shares this balance</Muted>
      ),
  },
  {
    header: "Actions",
    align: "actions",
    cell: (wallet) => isDedicated(wallet) && <TransferButton size="sm" wallet={wallet} parent={parent} />,
  },
];

const NO_SUB_WALLETS = {
  icon: <Network />,
  title: "No sub-wallets yet",
  description: "Give a team, a project or a card a balance or a history of its own.",
};

export function SubWallets({ wallet }: { wallet: WalletView }) {
  const { whyNot } = usePermissions();
  const filters = useFilters({ search: parseAsString }, "sub-wallets");
  const input = { parentId: wallet.id, ...filters.values };
  const query = useInfiniteQuery(useTRPC().admin.wallets.list.infiniteQueryOptions(input, paged));
  const listed = query.data?.pages.flatMap(({ items }) => items) ?? [];
  const fundable = listed.filter((each) => isDedicated(each) && each.status === "active");
  const { opener, dialog } = useDialogs({ add: AddSubWalletDialog, fund: FundSeveralDialog }, { wallet, fundable });
  const { closed, inactive } = obstaclesOf(wallet);
  const noFunding = useWhyNoFunding();
  const none = fundable.length === 0 ? "No active dedicated sub-wallet is listed." : undefined;
  return (
    <div className="flex flex-col gap-8">
      <FilteredList
        label="Sub-wallets"
        search="Search sub-wallets"
        query={query}
        filters={filters}
        columns={columnsUnder(wallet)}
        empty={NO_SUB_WALLETS}
        href={({ id }) => `/admin/wallets/${id}`}
        actions={
          <>
            <Button disabledReason={whyNot("money") ?? inactive ?? noFunding ?? none} onClick={opener("fund")}>
              Fund several
            </Button>
            <Button disabledReason={whyNot("customers") ?? closed} onClick={opener("add")}>
              <Plus /> Add a sub-wallet
            </Button>
          </>
        }
      />
      {listed.some(isDedicated) && (
        <Section title="Funding history">
          <TransferList walletId={wallet.id} />
        </Section>
      )}
      {dialog}
    </div>
  );
}
