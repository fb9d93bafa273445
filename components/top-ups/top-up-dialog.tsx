"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { failureOf } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { asking, useApproval } from "@/components/approvals/use-approval";
import { useIncomingPayment } from "@/components/banking/use-incoming-payment";
import { useDefaultMethod } from "@/components/payment-methods/use-default-method";
import { ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Checkbox } from "@/components/ui/choices";
import { Dialog, DialogActions, FormDialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { useFormatMoney } from "@/components/ui/money";
import { closing } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import type { WalletDialogProps } from "@/components/wallets/obstacles";
import { useSize } from "@/components/wallets/use-size";
import type { TopUpView } from "@/server/top-ups/view";
import { TopUpEffect } from "./top-up-effect";
import { TopUpNotice } from "./top-up-notice";
import { useTerms } from "./use-terms";
import { WAYS, type Way } from "./ways";

const needsTelling = ({ method, status }: TopUpView) => method === "charge" && status !== "completed";

export function TopUpDialog({ wallet, method, amount, onClose }: WalletDialogProps & { method: Way; amount?: string }) {
  const { id: walletId, currency } = wallet;
  const { title, description, act, done } = WAYS[method];
  const trpc = useTRPC();
  const format = useFormatMoney();
  const { size, worth, words, field: sizeField, setAmount } = useSize(wallet, { minorUnits: true, initial: amount });
  const { terms, fields: termFields } = useTerms(method === "free" ? "promotion" : "purchase");
  const bank = useIncomingPayment(currency, "receivedOn", {
    amount: size && "amount" in size ? size.amount : "",
    onAmount: setAmount,
  });
  const { values, field } = useFields({ comment: "", draft: false });
  const card = useDefaultMethod(wallet.customerId).method;

  const priced = method !== "free" && wallet.creditRate !== null;
  const quoted = useQuery(trpc.admin.topUps.quote.queryOptions(priced && size ? { walletId, ...size } : skipToken));
  const quote = quoted.data;
  const sum = priced ? quote && format(quote.amount, currency) : size && words;

  const create = useMoneyMutation(
    trpc.admin.topUps.create.mutationOptions({
      onSuccess: (topUp) =>
        needsTelling(topUp) || closing(onClose, `${done} ${format(topUp.amount, currency)}`).onSuccess(),
    }),
  );
  const ask = useMoneyMutation(trpc.admin.approvals.requestTopUp.mutationOptions(asking(onClose)));
  const atStake =
    method === "free" || method === "offline" ? (priced ? [quote?.amount, quote?.credited] : [worth]) : [];
  const { mutation, action, note } = useApproval(currency, atStake, create, ask);
  const particulars = {
    charge: { paymentMethodId: card?.id },
    offline: { ...bank.payment, comment: values.comment.trim() || undefined },
    free: { draft: values.draft },
    invoice: {},
    advance: {},
  };

  if (create.data && needsTelling(create.data)) {
    return (
      <Dialog title={`Prepayment of ${format(create.data.amount, currency)}`} onClose={onClose}>
        <TopUpNotice topUp={create.data} />
        <DialogActions dismiss="Done">
          <ButtonLink href={`/admin/top-ups/${create.data.id}`}>See the top-up</ButtonLink>
        </DialogActions>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={title}
      description={
        method === "charge" && card
          ? `From ${card.label}. ${description}`
          : action
            ? description.replace("at once", "on approval")
            : description
      }
      action={action ?? (sum ? `${act} ${sum}` : title)}
      mutation={mutation}
      onSubmit={() => mutation.mutate({ walletId, method, ...size, ...terms, ...particulars[method] })}
      onClose={onClose}
    >
      {sizeField}
      {method === "offline" && (
        <>
          {bank.fields}
          <TextField label="Internal comment" optional hint="The customer never sees this." {...field("comment")} />
        </>
      )}
      {method === "free" && (
        <Checkbox
          label="Keep the credit note as a draft"
          description="You can issue it later. The funds are added either way."
          {...field("draft")}
        />
      )}
      {termFields}
      {quoted.error && <Callout tone="warning">{failureOf(quoted.error).message}</Callout>}
      <TopUpEffect wallet={wallet} method={method} credited={priced ? (quote?.credited ?? "") : worth} quote={quote} />
      {note}
    </FormDialog>
  );
}
