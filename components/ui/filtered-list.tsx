"use client";

import type { ComponentProps, ReactNode } from "react";
import { FilterBar, SearchFilter } from "./filters";
import { PagedTable } from "./paged-table";
import type { BoundFilter } from "./use-filters";

interface FilteredListProps {
  filters: { active: boolean; clear(): void; field(name: "search"): BoundFilter<string> };
  /** The label of the search field: "Search invoices". */
  search: string;
  /** Buttons at the far end of the filters. */
  actions?: ReactNode;
  /** The other filters. */
  children?: ReactNode;
}

/** A paged table under its search and filters. */
export function FilteredList<Row extends { id: string | number }>({
  search,
  actions,
  children,
  ...table
}: FilteredListProps & ComponentProps<typeof PagedTable<Row>>) {
  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-start gap-2 *:first:grow">
        <FilterBar filters={table.filters}>
          <SearchFilter label={search} {...table.filters.field("search")} />
          {children}
        </FilterBar>
        {actions}
      </div>
      <PagedTable {...table} />
    </div>
  );
}
