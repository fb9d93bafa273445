"use client";

import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Wallet } from "lucide-react";
import { parseAsString } from "nuqs";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { CurrencyFilter } from "@/components/settings/currency-filter";
import { Card } from "@/components/ui/card";
import { Stat } from "@/components/ui/facts";
import { DayFilter, FilterBar, SearchFilter } from "@/components/ui/filters";
import { Money } from "@/components/ui/money";
import { PagedTable } from "@/components/ui/paged-table";
import { type Column, TwoLines } from "@/components/ui/table";
import { parseAsCurrency, periodParsers, useFilters } from "@/components/ui/use-filters";
import { walletName } from "@/components/wallets/words";
import { DownloadLink } from "./download-link";
import { PaidAndFree } from "./paid-and-free";
import { asInput, linkTo } from "./periods";
import { usePeriod } from "./use-period";

type Balance = Outputs["admin"]["reports"]["balances"]["items"][number] & { id: string };

const COLUMNS: Column<Balance>[] = [
  {
    header: "Wallet",
    cell: (row) => <TwoLines below={walletName({ ...row, name: row.walletName })}>{row.customerName}</TwoLines>,
  },
  {
    header: "Paid credit",
    from: "sm",
    align: "right",
    cell: (row) => <Money amount={row.paid} currency={row.currency} />,
  },
  {
    header: "Free credit",
    from: "sm",
    align: "right",
    cell: (row) => <Money amount={row.free} currency={row.currency} />,
  },
  {
    header: "Balance",
    align: "right",
    cell: (row) => <Money amount={row.total} currency={row.currency} className="font-medium" />,
  },
];

function Totals({ asOf, currency }: { asOf: string; currency?: string }) {
  const { data } = useQuery(
    useTRPC().admin.reports.rollForward.queryOptions(
      { ...asInput({ last: asOf }), currency },
      { placeholderData: paged.placeholderData },
    ),
  );
  if (!data?.currencies.length) return null;
  return (
    <Card className="flex flex-wrap gap-x-12 gap-y-4">
      {data.currencies.map(({ currency: code, closing }) => (
        <Stat key={code} label={`All ${code} wallets`} note={<PaidAndFree {...closing} currency={code} />}>
          <Money amount={closing.total} currency={code} />
        </Stat>
      ))}
    </Card>
  );
}

export function Balances() {
  const { today, value: period } = usePeriod();
  const filters = useFilters({ search: parseAsString, currency: parseAsCurrency, asOf: periodParsers.to });
  const asOf = filters.values.asOf ?? (period.last && period.last < today ? period.last : today);
  const input = { ...filters.values, asOf };
  const balances = useInfiniteQuery({
    ...useTRPC().admin.reports.balances.infiniteQueryOptions(input, paged),
    select: ({ pages, pageParams }) => ({
      pageParams,
      pages: pages.map(({ items }) => ({ items: items.map((item) => ({ id: item.walletId, ...item })) })),
    }),
  });
  const narrowed = { ...filters, active: Boolean(input.search || input.currency) };
  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap justify-between gap-2">
        <FilterBar filters={narrowed}>
          <DayFilter
            label="At the end of"
            value={asOf}
            onChange={(day) => day && filters.field("asOf").onChange(day)}
          />
          <SearchFilter label="Search customers" {...filters.field("search")} />
          <CurrencyFilter {...filters.field("currency")} />
        </FilterBar>
        <DownloadLink href={linkTo("/admin/downloads/balances", input)}>Export CSV</DownloadLink>
      </div>
      <Totals asOf={asOf} currency={input.currency} />
      <PagedTable
        label="Balances"
        query={balances}
        filters={narrowed}
        columns={COLUMNS}
        empty={{ icon: <Wallet />, title: "No wallet held credit on this day" }}
        href={({ walletId }) => `/admin/wallets/${walletId}`}
      />
    </div>
  );
}
