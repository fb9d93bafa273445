"use client";

import { useState } from "react";
import { type Outputs, useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { AmountField } from "@/components/ui/amount-field";
import { Callout } from "@/components/ui/callout";
import { Dialog, DialogActions, FormDialog } from "@/components/ui/dialog";
import { localize } from "@/components/ui/localize";
import { BalanceChange, useFormatMoney } from "@/components/ui/money";
import type { WalletDialogProps } from "@/components/wallets/obstacles";
import { walletName } from "@/components/wallets/words";
import { FINE_DECIMALS, formatAmount, parseAmount, sumOf } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";

type Result = Outputs["admin"]["transfers"]["batch"]["items"][number];

function ResultOf({ name, result }: { name: string; result: Result }) {
  const format = useFormatMoney();
  if ("error" in result)
    return (
      <Callout tone="danger" title={name}>
        Not funded. {localize(result.error.detail)}
      </Callout>
    );
  return (
    <Callout tone="positive" title={name}>
      Funded with {format(result.transfer.amount, result.transfer.currency)}.
    </Callout>
  );
}

export function FundSeveralDialog({ wallet, fundable, onClose }: WalletDialogProps & { fundable: WalletView[] }) {
  const { id: fromWalletId, currency, available } = wallet;
  const format = useFormatMoney();
  const [amounts, setAmounts] = useState<Record<string, string>>({});
  const [sent, setSent] = useState<WalletView[]>([]);
  const batch = useMoneyMutation(useTRPC().admin.transfers.batch.mutationOptions());
  const chosen = fundable.filter(({ id }) => amounts[id]);
  const total = sumOf(chosen, ({ id }) => parseAmount(amounts[id] ?? "0"));

  function send() {
    if (chosen.length === 0) return;
    setSent(chosen);
    batch.mutate({ items: chosen.map(({ id }) => ({ fromWalletId, toWalletId: id, amount: amounts[id] })) });
  }

  if (batch.data) {
    const { items } = batch.data;
    const made = items.filter((result) => "transfer" in result).length;
    return (
      <Dialog title={`Funded ${made} of ${items.length}`} onClose={onClose}>
        <div className="flex flex-col gap-2">
          {sent.map(
            (each, index) => items[index] && <ResultOf key={each.id} name={walletName(each)} result={items[index]} />,
          )}
        </div>
        <DialogActions dismiss="Done" />
      </Dialog>
    );
  }
  return (
    <FormDialog
      title="Fund several sub-wallets"
      description="Each is a transfer of its own, made in this order. One that is refused does not stop the rest."
      action={`Move ${total ? format(formatAmount(total), currency) : "funds"}`}
      disabledReason={total ? undefined : "Enter at least one amount."}
      mutation={batch}
      onSubmit={send}
      onClose={onClose}
    >
      {fundable.map((each) => (
        <AmountField
          key={each.id}
          name={each.id}
          label={walletName(each)}
          optional
          hint={`It has ${format(each.balance, currency)}.`}
          currency={currency}
          decimals={FINE_DECIMALS}
          value={amounts[each.id] ?? ""}
          onChange={(amount) => setAmounts({ ...amounts, [each.id]: amount })}
        />
      ))}
      {total > parseAmount(available) && <Callout tone="warning">Not all of these fit in what is available.</Callout>}
      <BalanceChange
        label="Available"
        currency={currency}
        balance={available}
        amount={total ? formatAmount(total) : ""}
        direction="out"
      />
    </FormDialog>
  );
}
