"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useTRPC } from "@/components/api/trpc";
import { WaitingNote } from "@/components/approvals/waiting-note";
import { WalletAutomation } from "@/components/automation/wallet-automation";
import { AlertBadge } from "@/components/automation/words";
import { DocumentList } from "@/components/documents/document-list";
import { History } from "@/components/history/history";
import { HoldList } from "@/components/holds/hold-list";
import { TopUpList } from "@/components/top-ups/top-up-list";
import { SubWallets } from "@/components/transfers/sub-wallets";
import { TransferList } from "@/components/transfers/transfer-list";
import { Badge } from "@/components/ui/badge";
import { Callout } from "@/components/ui/callout";
import { isZero } from "@/components/ui/figures";
import { useFormatMoney } from "@/components/ui/money";
import { PageHeader } from "@/components/ui/page-header";
import { RECORD_SKELETON, WithAside } from "@/components/ui/panel";
import { Loaded } from "@/components/ui/states";
import { Tabs } from "@/components/ui/tabs";
import type { WalletView } from "@/server/wallets/view";
import { BalanceCard } from "./balance-card";
import { LotList } from "./lot-list";
import { useParent, useWhyNoSpend } from "./obstacles";
import { WalletActions } from "./wallet-actions";
import { CreditPanel, DetailsPanel } from "./wallet-panels";
import { WalletBadge, walletName } from "./words";

function Header({ wallet }: { wallet: WalletView }) {
  const { customerId, funds, status } = wallet;
  const trpc = useTRPC();
  const customer = useQuery(trpc.admin.customers.get.queryOptions({ customerId })).data;
  const parent = useParent(wallet);
  return (
    <PageHeader
      title={walletName(wallet)}
      breadcrumbs={[
        { href: "/admin/customers", label: "Customers" },
        { href: `/admin/customers/${customerId}`, label: customer?.name ?? "Customer" },
        ...(parent ? [{ href: `/admin/wallets/${parent.id}?tab=sub-wallets`, label: walletName(parent) }] : []),
      ]}
      badge={
        <>
          {funds && <Badge>{funds === "shared" ? "Shared sub-wallet" : "Dedicated sub-wallet"}</Badge>}
          <WalletBadge status={status} />
          <AlertBadge state={wallet.alertState} />
        </>
      }
      actions={<WalletActions wallet={wallet} parent={parent} />}
    />
  );
}

function Notices({ wallet }: { wallet: WalletView }) {
  const { status, funds, debt, currency } = wallet;
  const noSpend = useWhyNoSpend(wallet);
  const format = useFormatMoney();
  return (
    <>
      {status === "frozen" && (
        <Callout tone="warning">
          Frozen: nothing can be spent and no top-up can start. Money under way still lands.
        </Callout>
      )}
      {status === "active" && noSpend && <Callout tone="warning">{noSpend}</Callout>}
      {funds === "shared" && <Callout>It spends its parent's balance, so these figures are the parent's.</Callout>}
      {!isZero(debt) && (
        <Callout tone="danger" title={`${format(debt, currency)} of debt`}>
          A refund or a dispute took back more than the wallet held. The next paid credit repays it, or you can{" "}
          <Link href="/admin/owed" className="link">
            write it off
          </Link>
          .
        </Callout>
      )}
    </>
  );
}

function tabsOf(wallet: WalletView) {
  const scope = { walletId: wallet.id };
  const ownBalance = wallet.funds !== "shared";
  return [
    { value: "history", label: "History", content: <History wallet={wallet} /> },
    ownBalance && { value: "top-ups", label: "Top-ups", content: <TopUpList scope={scope} /> },
    ownBalance && { value: "automation", label: "Automation", content: <WalletAutomation wallet={wallet} /> },
    { value: "lots", label: "Lots", content: <LotList wallet={wallet} /> },
    { value: "holds", label: "Holds", content: <HoldList wallet={wallet} /> },
    !wallet.parentId && { value: "sub-wallets", label: "Sub-wallets", content: <SubWallets wallet={wallet} /> },
    wallet.funds === "dedicated" && { value: "funding", label: "Funding", content: <TransferList {...scope} /> },
    ownBalance && { value: "documents", label: "Documents", content: <DocumentList scope={scope} /> },
  ].filter((tab) => tab !== false);
}

export function WalletPage({ walletId }: { walletId: string }) {
  const query = useQuery(useTRPC().admin.wallets.get.queryOptions({ walletId }));
  return (
    <Loaded query={query} skeleton={RECORD_SKELETON}>
      {(wallet) => (
        <>
          <Header wallet={wallet} />
          <WaitingNote walletId={wallet.id} />
          <Notices wallet={wallet} />
          <WithAside
            stretch
            aside={
              <>
                <CreditPanel wallet={wallet} />
                <DetailsPanel wallet={wallet} />
              </>
            }
          >
            <BalanceCard wallet={wallet} />
          </WithAside>
          <Tabs label="Records of this wallet" tabs={tabsOf(wallet)} />
        </>
      )}
    </Loaded>
  );
}
