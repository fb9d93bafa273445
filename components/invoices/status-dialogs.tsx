"use client";

import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { useDefaultMethod } from "@/components/payment-methods/use-default-method";
import { useSettings, useToday } from "@/components/settings/use-settings";
import { Callout } from "@/components/ui/callout";
import { FormDialog } from "@/components/ui/dialog";
import { Figures, isZero, unlessZero } from "@/components/ui/figures";
import { BalanceChange, useFormatMoney } from "@/components/ui/money";
import { Day } from "@/components/ui/time";
import { closing } from "@/components/ui/use-dialogs";
import { formatAmount, parseAmount, sumOf } from "@/server/kit/money";
import { announceCollection } from "./announce-collection";
import type { InvoiceDialogProps } from "./standing";

export function FinalizeDialog({ invoice, preview: { wallet, most }, onClose }: InvoiceDialogProps) {
  const { id: invoiceId, customerId, currency, total, dueOn } = invoice;
  const today = useToday();
  const { autoDebit } = useSettings();
  const { method } = useDefaultMethod(customerId);
  const finalize = useMoneyMutation(useTRPC().admin.invoices.finalize.mutationOptions(announceCollection(onClose)));
  const rest = formatAmount(parseAmount(total) - parseAmount(most));
  return (
    <FormDialog
      title="Finalize this invoice?"
      description="It takes the next number, the customer can see it, and it can no longer change."
      dismiss="Keep as a draft"
      action={`Issue for ${useFormatMoney()(total, currency)}`}
      mutation={finalize}
      onSubmit={() => finalize.mutate({ invoiceId })}
      onClose={onClose}
    >
      {dueOn && dueOn < today && (
        <Callout tone="warning">
          Its due date, <Day value={dueOn} />, has already passed.
        </Callout>
      )}
      {autoDebit ? (
        <Figures
          totalled
          currency={currency}
          amounts={{
            "Paid from the wallet": unlessZero(most),
            [method ? `Charged to ${method.label}` : "Stays due"]: unlessZero(rest),
            Total: total,
          }}
        />
      ) : (
        <Callout>Automatic invoice payments are off, so nothing is collected yet.</Callout>
      )}
      {autoDebit && wallet && !isZero(most) && (
        <BalanceChange currency={currency} balance={wallet.balance} amount={most} direction="out" />
      )}
    </FormDialog>
  );
}

export function VoidDialog({ invoice, preview: { wallet }, onClose }: InvoiceDialogProps) {
  const { id: invoiceId, currency, number, payments, topUpId } = invoice;
  const makeVoid = useMoneyMutation(
    useTRPC().admin.invoices.void.mutationOptions(closing(onClose, "The invoice is void")),
  );
  const paidBy = (byWallet: boolean) =>
    formatAmount(
      sumOf(payments, ({ source, amount }) => ((source === "wallet") === byWallet ? parseAmount(amount) : 0n)),
    );
  const returned = unlessZero(paidBy(true));
  return (
    <FormDialog
      danger
      title={`Void ${number ?? "this draft"}?`}
      description={`Nothing is due on it any more${topUpId ? ", and its top-up is cancelled" : ""}. This cannot be undone.`}
      action="Void invoice"
      mutation={makeVoid}
      onSubmit={() => makeVoid.mutate({ invoiceId })}
      onClose={onClose}
    >
      <Figures
        currency={currency}
        amounts={{
          "Returned to the wallet": returned,
          "Owed back, unless already refunded": unlessZero(paidBy(false)),
        }}
      />
      {wallet && returned && (
        <BalanceChange currency={currency} balance={wallet.balance} amount={returned} direction="in" />
      )}
    </FormDialog>
  );
}
