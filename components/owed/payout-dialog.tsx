"use client";

import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { useBankPayment } from "@/components/banking/use-bank-payment";
import { FormDialog } from "@/components/ui/dialog";
import { BalanceChange } from "@/components/ui/money";
import { type Closable, closing } from "@/components/ui/use-dialogs";
import { usePart } from "@/components/wallets/use-part";
import type { RefundPayableView } from "@/server/owed/view";

export function PayoutDialog({ payable, onClose }: { payable: RefundPayableView } & Closable) {
  const { id, currency, outstanding, customerName } = payable;
  const { amount, words, field } = usePart(currency, { amount: outstanding, is: "owed" });
  const bank = useBankPayment(currency, "paidOn");
  const record = useMoneyMutation(
    useTRPC().admin.owed.recordPayout.mutationOptions(closing(onClose, `Recorded a payout of ${words}`)),
  );
  return (
    <FormDialog
      title="Record a payout"
      description={`For money that ${customerName} has had back from you. Coffer sends none itself.`}
      action={`Record ${words} as paid`}
      mutation={record}
      onSubmit={() => record.mutate({ refundPayableId: id, amount, ...bank.payment })}
      onClose={onClose}
    >
      {field}
      {bank.fields}
      <BalanceChange label="Owed" currency={currency} balance={outstanding} amount={amount} direction="out" />
    </FormDialog>
  );
}
