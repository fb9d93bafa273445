"use client";

import { useInfiniteQuery, useQueryClient } from "@tanstack/react-query";
import { parseAsString } from "nuqs";
import { useEffect, useEffectEvent } from "react";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { Badge, type BadgeTone } from "@/components/ui/badge";
import { FilteredList } from "@/components/ui/filtered-list";
import { SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import type { Column } from "@/components/ui/table";
import { parseAsOneOf, useFilters } from "@/components/ui/use-filters";
import type { ImportView } from "@/server/imports/view";
import { rowColumns, withIds } from "./row-columns";

type Row = Outputs["admin"]["imports"]["rows"]["items"][number];

const STATUSES = { pending: "To run", done: "Done", failed: "Failed", skipped: "Skipped", stopped: "Not run" };
const TONES: Partial<Record<Row["status"], BadgeTone>> = { done: "positive", failed: "danger" };
const PARSERS = { search: parseAsString, status: parseAsOneOf(STATUSES) };

const STATUS: Column<Row> = {
  header: "Status",
  cell: ({ status }) => <Badge tone={TONES[status]}>{STATUSES[status]}</Badge>,
};

export function ImportRows({ job }: { job: ImportView }) {
  const { rows } = useTRPC().admin.imports;
  const filters = useFilters(PARSERS);
  const query = useInfiniteQuery({
    ...rows.infiniteQueryOptions({ importId: job.id, ...filters.values }, paged),
    select: (data) => ({ ...data, pages: data.pages.map(({ items }) => ({ items: withIds(items) })) }),
  });
  const client = useQueryClient();
  const refresh = useEffectEvent(() => void client.invalidateQueries(rows.pathFilter()));
  const progress = `${job.status} ${job.done + job.failed}`;
  useEffect(() => void (progress && refresh()), [progress]);
  return (
    <FilteredList<Row & { id: number }>
      search="Search rows"
      label="Rows"
      query={query}
      filters={filters}
      columns={(rowColumns(job.kind, { linked: true }) as Column<Row>[]).toSpliced(2, 0, STATUS)}
    >
      <SelectFilter label="Status" options={optionsOf(STATUSES)} {...filters.field("status")} />
    </FilteredList>
  );
}
