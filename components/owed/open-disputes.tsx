"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { pathOfPayment } from "@/components/shell/paths";
import { Section } from "@/components/ui/card";
import { Money } from "@/components/ui/money";
import { PagedTable } from "@/components/ui/paged-table";
import { type Column, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";

type Dispute = Outputs["admin"]["reports"]["openDisputes"]["items"][number];

const COLUMNS: Column<Dispute>[] = [
  {
    header: "Customer",
    cell: ({ customerName, topUpId }) => (
      <TwoLines below={topUpId ? "Payment for a top-up" : "Payment of an invoice"}>{customerName}</TwoLines>
    ),
  },
  { header: "Opened", from: "sm", cell: ({ createdAt }) => <Day value={createdAt} /> },
  {
    header: "Disputed",
    align: "right",
    cell: ({ amount, currency }) => <Money {...{ amount, currency }} className="font-medium" />,
  },
];

/** Shows only while there are any. */
export function OpenDisputes() {
  const disputes = useInfiniteQuery(useTRPC().admin.reports.openDisputes.infiniteQueryOptions({}, paged));
  if (!disputes.error && !disputes.data?.pages[0]?.items.length) return null;
  return (
    <Section
      title="Open disputes"
      description="The provider holds this money until each is won or lost. Answer them there."
    >
      <PagedTable label="Open disputes" query={disputes} columns={COLUMNS} href={(row) => pathOfPayment(row)} />
    </Section>
  );
}
