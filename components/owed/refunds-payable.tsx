"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { HandCoins } from "lucide-react";
import { parseAsString } from "nuqs";
import { usePermissions } from "@/components/access/signed-in";
import { paged, useTRPC } from "@/components/api/trpc";
import { Section } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog-button";
import { Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { Money } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import { parseAsOneOf, useFilters } from "@/components/ui/use-filters";
import type { RefundPayableView } from "@/server/owed/view";
import { PayoutDialog } from "./payout-dialog";

const REASONS: Record<RefundPayableView["reason"], string> = {
  wallet_closed: "Wallet closed",
  top_up_reverted: "Top-up reverted",
  invoice_voided: "Invoice voided",
  overpaid: "Invoice overpaid",
};

function PayoutButton({ payable }: { payable: RefundPayableView }) {
  const refusal = usePermissions().whyNot("money");
  return (
    <DialogButton
      size="sm"
      hidden={payable.status !== "open"}
      disabledReason={refusal}
      dialog={(onClose) => <PayoutDialog {...{ payable, onClose }} />}
    >
      Record payout
    </DialogButton>
  );
}

const COLUMNS: Column<RefundPayableView>[] = [
  {
    header: "Customer",
    cell: ({ customerName, reason }) => <TwoLines below={REASONS[reason]}>{customerName}</TwoLines>,
  },
  {
    header: "Since",
    from: "md",
    cell: ({ createdAt }) => <Day muted value={createdAt} />,
  },
  {
    header: "Amount",
    from: "sm",
    align: "right",
    cell: ({ amount, currency }) => <Money amount={amount} currency={currency} className="text-muted" />,
  },
  {
    header: "Still owed",
    align: "right",
    cell: ({ outstanding, currency, settledAt }) =>
      settledAt ? (
        <Muted>
          Settled <Day value={settledAt} />
        </Muted>
      ) : (
        <Money amount={outstanding} currency={currency} className="font-medium" />
      ),
  },
  { header: "Actions", align: "actions", cell: (payable) => <PayoutButton payable={payable} /> },
];

function causeOf({ topUpId, invoiceId, walletId, customerId }: RefundPayableView): string {
  if (topUpId) return `/admin/top-ups/${topUpId}`;
  if (invoiceId) return `/admin/invoices/${invoiceId}`;
  return walletId ? `/admin/wallets/${walletId}` : `/admin/customers/${customerId}`;
}

const SETTLED = { settled: "Settled" };

const NONE = { icon: <HandCoins />, title: "You owe no refunds" };

export function RefundsPayable() {
  const filters = useFilters({ search: parseAsString, status: parseAsOneOf(SETTLED) }, "refunds");
  const refunds = useInfiniteQuery(
    useTRPC().admin.owed.refunds.infiniteQueryOptions({ status: "open", ...filters.values }, paged),
  );
  return (
    <Section title="Refunds payable" description="What you owe customers. Pay it from your bank, then record it here.">
      <FilteredList
        search="Search refunds"
        label="Refunds payable"
        query={refunds}
        filters={filters}
        columns={COLUMNS}
        empty={NONE}
        href={causeOf}
      >
        <SelectFilter label="Status" any="Still owed" options={optionsOf(SETTLED)} {...filters.field("status")} />
      </FilteredList>
    </Section>
  );
}
