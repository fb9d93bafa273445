"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import Link from "next/link";
import { parseAsString } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { pathOfPayment } from "@/components/shell/paths";
import { NO_IMPORTS } from "@/components/statements/import-list";
import { Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { PeriodFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import type { Column } from "@/components/ui/table";
import { OnPhone } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import { parseAsOneOf, periodParsers, useFilters } from "@/components/ui/use-filters";
import type { BankLineView } from "@/server/bank-lines/view";
import { DAY, later } from "@/server/kit/calendar";
import { UndoButton } from "./undo-button";
import { LineAmount, LineBadge, LineWords, STATUSES } from "./words";

const COLUMNS: Column<BankLineView>[] = [
  {
    header: "Booked",
    from: "sm",
    cell: ({ bookedOn }) => <Day muted value={bookedOn} />,
  },
  {
    header: "Line",
    cell: (line) => (
      <>
        <LineWords line={line} />
        <OnPhone>
          <Day value={line.bookedOn} /> <LineBadge line={line} />
        </OnPhone>
      </>
    ),
  },
  {
    header: "Status",
    from: "sm",
    cell: (line) => (
      <span className="flex flex-wrap items-center gap-x-2">
        <LineBadge line={line} />
        {line.match && (
          <Link href={pathOfPayment(line.match)} prefetch={false} className="link">
            {line.match.customerName}
          </Link>
        )}
        {line.note && <Muted>{line.note}</Muted>}
      </span>
    ),
  },
  { header: "Amount", align: "right", cell: (line) => <LineAmount line={line} /> },
  { header: "Actions", align: "actions", cell: (line) => <UndoButton line={line} /> },
];

export function LineList({ bankAccountId }: { bankAccountId: string }) {
  const filters = useFilters({ search: parseAsString, status: parseAsOneOf(STATUSES), ...periodParsers }, "lines");
  const { to: lastDay } = filters.values;
  const to = lastDay && later(new Date(lastDay), DAY).toISOString();
  const query = useInfiniteQuery(
    useTRPC().admin.bankLines.list.infiniteQueryOptions({ ...filters.values, to, bankAccountId }, paged),
  );
  return (
    <FilteredList
      search="Search text or amount"
      label="Bank lines"
      query={query}
      filters={filters}
      columns={COLUMNS}
      empty={NO_IMPORTS}
    >
      <SelectFilter label="Status" options={optionsOf(STATUSES)} {...filters.field("status")} />
      <PeriodFilter from={filters.field("from")} to={filters.field("to")} />
    </FilteredList>
  );
}
