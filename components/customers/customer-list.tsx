"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Users } from "lucide-react";
import Link from "next/link";
import { parseAsString } from "nuqs";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { Money } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import { useFilters } from "@/components/ui/use-filters";
import { Runway } from "@/components/wallets/runway";
import { WalletBadge } from "@/components/wallets/words";

type Customer = Outputs["admin"]["customers"]["list"]["items"][number];

const COLUMNS: Column<Customer>[] = [
  { header: "Customer", cell: ({ name, email }) => <TwoLines below={email}>{name}</TwoLines> },
  {
    header: "Added",
    from: "lg",
    cell: ({ createdAt }) => <Day muted value={createdAt} />,
  },
  {
    header: "Runway",
    from: "md",
    align: "right",
    cell: ({ wallets }) =>
      wallets.map((wallet) => (
        <p key={wallet.id} className="py-0.5 text-muted">
          <Runway wallet={wallet} />
        </p>
      )),
  },
  {
    header: "Balance",
    align: "right",
    cell: ({ wallets }) =>
      wallets.length === 0 ? (
        <Muted>No wallet</Muted>
      ) : (
        wallets.map(({ id, status, balance, currency }) => (
          <p key={id} className="flex items-center justify-end gap-2">
            <WalletBadge status={status} />
            <Link
              href={`/admin/wallets/${id}`}
              prefetch={false}
              className="rounded-xs py-0.5 font-medium hover:underline"
            >
              <Money amount={balance} currency={currency} />
            </Link>
          </p>
        ))
      ),
  },
];

const NO_CUSTOMERS = {
  icon: <Users />,
  title: "No customers yet",
  description: "Add a customer, and their wallet opens with them, ready for its first funds.",
};

/** A row leads to the customer's page, unless `href` says otherwise. */
export function CustomerList({ href = ({ id }) => `/admin/customers/${id}` }: { href?(customer: Customer): string }) {
  const filters = useFilters({ search: parseAsString });
  const customers = useInfiniteQuery(useTRPC().admin.customers.list.infiniteQueryOptions(filters.values, paged));
  return (
    <FilteredList
      search="Search customers"
      label="Customers"
      query={customers}
      filters={filters}
      columns={COLUMNS}
      empty={NO_CUSTOMERS}
      href={href}
    />
  );
}
