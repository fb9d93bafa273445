"use client";

import { useQuery } from "@tanstack/react-query";
import { ChevronLeft, Wallet } from "lucide-react";
import Link from "next/link";
import { useQueryState } from "nuqs";
import { type Outputs, useTRPC } from "@/components/api/trpc";
import { Card } from "@/components/ui/card";
import { EmptyState, Loaded } from "@/components/ui/states";
import { walletName } from "@/components/wallets/words";
import type { WalletView } from "@/server/wallets/view";
import { AutoTopUp } from "./auto-top-up/auto-top-up";
import { RuleTrouble } from "./auto-top-up/rule-trouble";
import { Balance } from "./balance";
import { BankTransfer } from "./bank-transfer";
import { Expiries } from "./expiries";
import { History } from "./history";
import { Holds } from "./holds";
import { MAIN_WALLETS } from "./main-wallets";
import { OpenInvoices } from "./open-invoices";
import { walletPath } from "./paths";
import { PendingTopUps } from "./pending-top-ups";
import { SubWallets } from "./sub-wallets";
import { TopUp } from "./top-up";
import { Company } from "./visit";

/** Oldest first, and the closed ones last. */
const inOrder = ({ items }: { items: WalletView[] }) =>
  items.toReversed().sort((a, b) => Number(a.status === "closed") - Number(b.status === "closed"));

function Switcher({ mains, wallet }: { mains: WalletView[]; wallet: WalletView }) {
  const parent = mains.find(({ id }) => id === wallet.parentId);
  if (parent) {
    return (
      <Link href={walletPath(parent.id)} className="flex items-center gap-1 self-start text-muted hover:text-ink">
        <ChevronLeft /> {walletName(parent)}
      </Link>
    );
  }
  if (mains.length < 2) return null;
  return (
    <nav aria-label="Wallets" className="flex flex-wrap gap-2">
      {mains.map((main) => (
        <Link
          key={main.id}
          href={walletPath(main.id)}
          aria-current={main.id === wallet.id ? "page" : undefined}
          className="max-w-full truncate rounded-full border px-3.5 py-1.5 font-medium text-muted text-sm hover:text-ink aria-[current]:border-transparent aria-[current]:bg-ink aria-[current]:text-surface"
        >
          {walletName(main)}
        </Link>
      ))}
    </nav>
  );
}

function OneWallet({ mains, walletId }: { mains: WalletView[]; walletId: string }) {
  const main = mains.find(({ id }) => id === walletId);
  const other = useQuery(useTRPC().portal.wallets.get.queryOptions({ walletId }, { enabled: !main }));
  return (
    <Loaded query={{ ...other, data: main ?? other.data }}>
      {(wallet) => (
        <>
          <div className="flex flex-col gap-3">
            <Switcher mains={mains} wallet={wallet} />
            <RuleTrouble wallet={wallet} />
            <Balance wallet={wallet} action={<TopUp wallet={wallet} />} />
            <OpenInvoices />
          </div>
          <PendingTopUps wallet={wallet} />
          <AutoTopUp wallet={wallet} />
          <Expiries wallet={wallet} />
          <Holds wallet={wallet} />
          {main && <SubWallets parentId={wallet.id} />}
          <BankTransfer wallet={wallet} />
          <History wallet={wallet} />
        </>
      )}
    </Loaded>
  );
}

function NoWallet() {
  return (
    <div className="flex flex-col gap-3">
      <h1 className="sr-only">Wallet</h1>
      <Card flush>
        <EmptyState
          icon={<Wallet />}
          title="You have no wallet yet"
          description={
            <>
              Ask <Company /> to open one. Your balance and history will then show here.
            </>
          }
        />
      </Card>
      <OpenInvoices />
    </div>
  );
}

export function Wallets({ atFirst }: { atFirst: Outputs["portal"]["wallets"]["list"] }) {
  const [asked] = useQueryState("wallet");
  const { list } = useTRPC().portal.wallets;
  const query = useQuery(list.queryOptions(MAIN_WALLETS, { initialData: atFirst, select: inOrder }));
  return (
    <Loaded query={query}>
      {(mains) => {
        const walletId = asked || mains[0]?.id;
        return walletId ? <OneWallet key={walletId} mains={mains} walletId={walletId} /> : <NoWallet />;
      }}
    </Loaded>
  );
}
