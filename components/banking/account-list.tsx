"use client";

import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Landmark } from "lucide-react";
import { paged, useTRPC } from "@/components/api/trpc";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { formatCount } from "@/components/ui/count";
import { Muted } from "@/components/ui/figures";
import { PageHeader } from "@/components/ui/page-header";
import { PagedTable } from "@/components/ui/paged-table";
import type { Column } from "@/components/ui/table";
import type { BankAccountView } from "@/server/banking/view";
import { ACCOUNT_COLUMN } from "./account-column";

const SETTINGS = "/admin/settings/bank-accounts";

const NO_ACCOUNTS = {
  icon: <Landmark />,
  title: "No bank accounts yet",
  description: "Add the account that customers pay into, then import its statements here.",
  action: (
    <ButtonLink href={SETTINGS} variant="primary">
      Add a bank account
    </ButtonLink>
  ),
};

function Waiting({ account }: { account: BankAccountView }) {
  const { data } = useQuery(useTRPC().admin.bankLines.waiting.queryOptions());
  const count = data?.accounts.find(({ bankAccountId }) => bankAccountId === account.id)?.count;
  return count ? <Badge tone="warning">{formatCount(count)} to match</Badge> : data && <Muted>Nothing</Muted>;
}

const COLUMNS: Column<BankAccountView>[] = [
  ACCOUNT_COLUMN,
  { header: "Currency", from: "sm", cell: ({ currency }) => currency },
  { header: "Waiting", align: "right", cell: (account) => <Waiting account={account} /> },
];

export function AccountList() {
  const accounts = useInfiniteQuery(useTRPC().admin.bankAccounts.list.infiniteQueryOptions({}, paged));
  return (
    <>
      <PageHeader
        title="Bank"
        description="Import statements, and match the money that came in."
        actions={<ButtonLink href={SETTINGS}>Manage accounts</ButtonLink>}
      />
      <PagedTable
        label="Bank accounts"
        query={accounts}
        columns={COLUMNS}
        empty={NO_ACCOUNTS}
        href={({ id }) => `/admin/bank/${id}`}
      />
    </>
  );
}
