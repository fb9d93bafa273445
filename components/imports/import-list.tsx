"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { parseAsString } from "nuqs";
import { paged, useTRPC } from "@/components/api/trpc";
import { actorName } from "@/components/audit/actor-name";
import { formatCount } from "@/components/ui/count";
import { FilteredList } from "@/components/ui/filtered-list";
import { type Column, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useFilters } from "@/components/ui/use-filters";
import type { ImportView } from "@/server/imports/view";
import { ImportBadge, KINDS } from "./words";

const COLUMNS: Column<ImportView>[] = [
  { header: "File", cell: ({ name, kind }) => <TwoLines below={KINDS[kind].label}>{name ?? "Unnamed file"}</TwoLines> },
  {
    header: "Started by",
    from: "md",
    cell: ({ actor, createdAt }) => <TwoLines below={<Time value={createdAt} />}>{actorName(actor)}</TwoLines>,
  },
  { header: "Status", cell: (job) => <ImportBadge job={job} /> },
  {
    header: "Rows done",
    align: "right",
    from: "sm",
    cell: ({ done, rows }) => (
      <span className="tabular-nums">
        {formatCount(done)} of {formatCount(rows)}
      </span>
    ),
  },
];

const NO_IMPORTS = {
  icon: <FileUp />,
  title: "No imports yet",
  description: "Each file that you run is kept here, row by row.",
};

export function ImportList() {
  const filters = useFilters({ search: parseAsString });
  const query = useInfiniteQuery(useTRPC().admin.imports.list.infiniteQueryOptions(filters.values, paged));
  return (
    <FilteredList
      search="Search imports"
      label="Imports"
      query={query}
      filters={filters}
      columns={COLUMNS}
      empty={NO_IMPORTS}
      href={({ id }) => `/admin/imports/${id}`}
    />
  );
}
