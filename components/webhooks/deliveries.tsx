"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Send } from "lucide-react";
import { parseAsString } from "nuqs";
import { useState } from "react";
import { paged, useTRPC } from "@/components/api/trpc";
import { Section } from "@/components/ui/card";
import { FilteredList } from "@/components/ui/filtered-list";
import { SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { type Column, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { parseAsOneOf, useFilters } from "@/components/ui/use-filters";
import { SECOND } from "@/server/kit/calendar";
import type { DeliveryView } from "@/server/webhooks/view";
import { DeliveryDialog } from "./delivery-dialog";
import { answerOf, DELIVERY_STATUSES, DeliveryBadge, eventName } from "./words";

function lastAnswer({ attempts }: DeliveryView) {
  const last = attempts.at(-1);
  return last && `${answerOf(last)}${attempts.length > 1 ? `, on attempt ${attempts.length}` : ""}`;
}

const COLUMNS: Column<DeliveryView>[] = [
  {
    header: "Event",
    cell: ({ eventType }) => (
      <TwoLines below={<code className="text-xs">{eventType}</code>}>{eventName(eventType)}</TwoLines>
    ),
  },
  { header: "Status", cell: ({ status }) => <DeliveryBadge status={status} /> },
  { header: "Last answer", from: "md", cell: lastAnswer },
  {
    header: "When",
    from: "sm",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
];

const NO_DELIVERIES = {
  icon: <Send />,
  title: "Nothing sent yet",
  description: "Send a test event to try the receiver.",
};

export function Deliveries({ endpointId }: { endpointId: string }) {
  const filters = useFilters({ search: parseAsString, status: parseAsOneOf(DELIVERY_STATUSES) });
  const query = useInfiniteQuery(
    useTRPC().admin.webhooks.deliveries.infiniteQueryOptions(
      { endpointId, ...filters.values },
      { ...paged, refetchInterval: 5 * SECOND },
    ),
  );
  const [open, setOpen] = useState<DeliveryView>();
  return (
    <Section title="Deliveries">
      <FilteredList
        search="Search event types"
        label="Deliveries"
        query={query}
        filters={filters}
        columns={COLUMNS}
        empty={NO_DELIVERIES}
        onOpen={(row) => setOpen(row)}
      >
        <SelectFilter label="Status" options={optionsOf(DELIVERY_STATUSES)} {...filters.field("status")} />
      </FilteredList>
      {open && <DeliveryDialog delivery={open} onReplayed={setOpen} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
