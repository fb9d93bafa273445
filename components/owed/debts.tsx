"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { CircleCheck } from "lucide-react";
import { parseAsString } from "nuqs";
import { usePermissions } from "@/components/access/signed-in";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { Section } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import { TextField } from "@/components/ui/field";
import { FilteredList } from "@/components/ui/filtered-list";
import { BalanceChange, Money } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { type Closable, closing } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import { useFilters } from "@/components/ui/use-filters";
import { isTypable } from "@/components/wallets/use-ceiling";
import { usePart } from "@/components/wallets/use-part";
import { WalletBadge } from "@/components/wallets/words";
import { FINE_DECIMALS } from "@/server/kit/money";

type Debt = Outputs["admin"]["owed"]["debts"]["items"][number] & { id: string };

function WriteOffDialog({ debt, onClose }: { debt: Debt } & Closable) {
  const { walletId, currency, customerName } = debt;
  const { amount, words, field: amountField } = usePart(currency, { amount: debt.amount, is: "owed" }, FINE_DECIMALS);
  const { values, field } = useFields({ reason: "" });
  const writeOff = useMoneyMutation(
    useTRPC().admin.owed.writeOff.mutationOptions(closing(onClose, `Wrote off ${words}`)),
  );
  return (
    <FormDialog
      danger
      title="Write off debt"
      description={`It is booked as a loss, and ${customerName} no longer owes it.`}
      action={`Write off ${words}`}
      mutation={writeOff}
      onSubmit={() => writeOff.mutate({ walletId, amount: isTypable(amount) ? amount : undefined, ...values })}
      onClose={onClose}
    >
      {amountField}
      <TextField label="Reason" hint="It goes in the audit log." {...field("reason")} />
      <BalanceChange label="Debt" currency={currency} balance={debt.amount} amount={amount} direction="out" />
    </FormDialog>
  );
}

function WriteOffButton({ debt }: { debt: Debt }) {
  return (
    <DialogButton
      size="sm"
      disabledReason={usePermissions().whyNot("money")}
      dialog={(onClose) => <WriteOffDialog {...{ debt, onClose }} />}
    >
      Write off
    </DialogButton>
  );
}

const COLUMNS: Column<Debt>[] = [
  {
    header: "Customer",
    cell: ({ customerName, walletStatus }) => (
      <TwoLines>
        {customerName} <WalletBadge status={walletStatus} />
      </TwoLines>
    ),
  },
  {
    header: "Debt",
    align: "right",
    cell: ({ amount, currency }) => <Money amount={amount} currency={currency} className="font-medium" />,
  },
  { header: "Actions", align: "actions", cell: (debt) => <WriteOffButton debt={debt} /> },
];

const NONE = { icon: <CircleCheck />, title: "No customer is in debt" };

export function Debts() {
  const filters = useFilters({ search: parseAsString }, "debts");
  const debts = useInfiniteQuery({
    ...useTRPC().admin.owed.debts.infiniteQueryOptions(filters.values, paged),
    select: (data) => ({
      ...data,
      pages: data.pages.map(({ items }) => ({ items: items.map((debt) => ({ ...debt, id: debt.walletId })) })),
    }),
  });
  return (
    <Section
      title="Debts"
      description="What a refund or a dispute took back beyond a wallet's balance. The customer's next paid credit repays it."
    >
      <FilteredList
        search="Search debts"
        label="Debts"
        query={debts}
        filters={filters}
        columns={COLUMNS}
        empty={NONE}
        href={({ walletId }) => `/admin/wallets/${walletId}`}
      />
    </Section>
  );
}
