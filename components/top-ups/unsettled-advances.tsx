"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Handshake } from "lucide-react";
import { parseAsString } from "nuqs";
import { usePermissions } from "@/components/access/signed-in";
import { paged, useTRPC } from "@/components/api/trpc";
import { useDaysUntil } from "@/components/settings/days";
import { counted } from "@/components/ui/count";
import { DialogButton } from "@/components/ui/dialog-button";
import { FilteredList } from "@/components/ui/filtered-list";
import { Money } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import { useFilters } from "@/components/ui/use-filters";
import type { TopUpView } from "@/server/top-ups/view";
import { SettleDialog } from "./settle-dialog";

function Age({ since }: { since: string }) {
  const days = -useDaysUntil(since);
  return days > 0 ? counted(days, "day") : "Since today";
}

function SettleButton({ topUp }: { topUp: TopUpView }) {
  return (
    <DialogButton
      size="sm"
      disabledReason={usePermissions().whyNot("money")}
      dialog={(onClose) => <SettleDialog {...{ topUp, onClose }} />}
    >
      Settle
    </DialogButton>
  );
}

const COLUMNS: Column<TopUpView>[] = [
  {
    header: "Customer",
    cell: ({ customerName, description }) => <TwoLines below={description}>{customerName}</TwoLines>,
  },
  {
    header: "Settlement reference",
    from: "xl",
    cell: ({ settlementReference }) => <code className="text-muted text-xs">{settlementReference}</code>,
  },
  {
    header: "Advanced",
    from: "md",
    cell: ({ createdAt }) => <Day muted value={createdAt} />,
  },
  { header: "Unsettled for", align: "right", cell: ({ createdAt }) => <Age since={createdAt} /> },
  {
    header: "Amount",
    align: "right",
    cell: ({ amount, currency }) => <Money amount={amount} currency={currency} className="font-medium" />,
  },
  { header: "Actions", from: "sm", align: "actions", cell: (topUp) => <SettleButton topUp={topUp} /> },
];

const ALL_SETTLED = {
  icon: <Handshake />,
  title: "Nothing is unsettled",
  description: "An advance waits here until you record its payment.",
};

export function UnsettledAdvances() {
  const filters = useFilters({ search: parseAsString }, "unsettled");
  const advances = useInfiniteQuery(
    useTRPC().admin.topUps.list.infiniteQueryOptions({ unsettled: true, ...filters.values }, paged),
  );
  return (
    <FilteredList
      search="Search advances"
      label="Unsettled advances"
      query={advances}
      filters={filters}
      columns={COLUMNS}
      empty={ALL_SETTLED}
      href={({ id }) => `/admin/top-ups/${id}`}
    />
  );
}
