"use client";

import { Repeat } from "lucide-react";
import type { ComponentProps } from "react";
import type { Outputs } from "@/components/api/trpc";
import { TopUpStatusBadge } from "@/components/top-ups/words";
import { localize } from "@/components/ui/localize";
import { Money } from "@/components/ui/money";
import { PagedTable } from "@/components/ui/paged-table";
import { type Column, OnPhone, TwoLines } from "@/components/ui/table";
import { Day, Time } from "@/components/ui/time";

type Run = Outputs["admin"]["autoTopUp"]["runs"]["items"][number];

const COLUMNS: Column<Run>[] = [
  {
    header: "Reason",
    cell: ({ scheduleId, status, failureReason, note, createdAt }) => (
      <TwoLines
        below={
          <>
            <OnPhone>
              <Day value={createdAt} />
            </OnPhone>
            {localize(failureReason ?? note ?? "")}
          </>
        }
      >
        {scheduleId ? "Scheduled" : "Low balance"} <TopUpStatusBadge status={status} />
      </TwoLines>
    ),
  },
  {
    header: "When",
    from: "sm",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
  { header: "Amount", align: "right", cell: ({ amount, currency }) => <Money {...{ amount, currency }} /> },
];

const NO_RUNS = {
  icon: <Repeat />,
  title: "No runs yet",
  description: "What the rule and the schedules do will show here.",
};

export const RunList = (props: Pick<ComponentProps<typeof PagedTable<Run>>, "query" | "href">) => (
  <PagedTable label="Automatic top-ups so far" columns={COLUMNS} empty={NO_RUNS} {...props} />
);
