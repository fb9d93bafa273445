"use client";

import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useTRPC } from "@/components/api/trpc";
import { methodOf, methodOptions, termsOf } from "@/components/automation/rule-facts";
import { Sentence } from "@/components/automation/words";
import { Checkbox } from "@/components/ui/choices";
import { FormDialog } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/field";
import { useFormatMoney } from "@/components/ui/money";
import { type Closable, closing } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import { useReader } from "@/components/ui/use-reader";
import type { RuleView } from "@/server/auto-top-up/view";
import { formatAmount, parseAmount } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";
import { walletPath } from "../paths";
import { type Limits, presetsBetween } from "../top-up-limits";
import { useAddMethod } from "../use-add-method";
import { useVisit } from "../visit";
import { type Draft, readDraft } from "./read-draft";
import { SentenceFields } from "./sentence-fields";
import type { RuleSetting } from "./use-rule";

function draftOf(rule: RuleView | undefined, limits: Limits, locale: string): Draft {
  const point = (0.5).toLocaleString(locale).includes(",") ? "," : ".";
  const plain = (amount: string | null) => (amount ? formatAmount(parseAmount(amount)).replace(".", point) : "");
  if (rule) {
    const { threshold, amount, target, monthlyCap } = rule;
    return {
      threshold: plain(threshold),
      kind: target ? "target" : "amount",
      size: plain(target ?? amount),
      monthlyCap: plain(monthlyCap),
    };
  }
  const [threshold = "", , size = ""] = presetsBetween(parseAmount(limits.least), parseAmount(limits.perPayment));
  return { threshold, kind: "amount", size, monthlyCap: size && formatAmount(4n * parseAmount(size)) };
}

export function RuleDialog({
  wallet,
  rule,
  limits,
  methods,
  onClose,
}: RuleSetting & { wallet: WalletView } & Closable) {
  const { id: walletId, currency } = wallet;
  const { company } = useVisit();
  const { locale } = useReader();
  const formatMoney = useFormatMoney();
  const format = (amount: string) => formatMoney(amount, currency);
  const { values, field, set } = useFields({
    ...draftOf(rule, limits, locale),
    paymentMethodId: rule?.paymentMethodId ?? "",
  });
  // Consent is to these very terms, so any change takes the tick away.
  const [agreedTo, setAgreedTo] = useState<typeof values>();
  const add = useAddMethod(walletPath(walletId));
  const method = methodOf(values, methods);
  const save = useMutation(
    useTRPC().portal.autoTopUp.set.mutationOptions(
      method ? closing(onClose, "Your automatic top-up is on") : { onSuccess: add.start },
    ),
  );

  const read = readDraft(values, currency, limits, format);
  const problem = "message" in read ? read : undefined;
  const terms = "message" in read ? undefined : { ...read, currency, inclusive: false, credits: null, runway: null };

  function send() {
    if (!terms) return;
    save.mutate({
      ...termsOf({ ...terms, walletId, source: "charge", paymentMethodId: values.paymentMethodId || null }),
      enabled: true,
    });
  }

  return (
    <FormDialog
      title="Automatic top-up"
      description={`It adds up to ${format(limits.perPayment)} at a time, and up to a balance of ${format(limits.maxBalance)}.`}
      action={method ? (rule?.enabled ? "Save" : "Switch on") : "Continue to add a card"}
      disabledReason={problem?.message ?? (agreedTo === values ? undefined : "Tick the box to agree first.")}
      mutation={{ error: save.error, isPending: save.isPending || add.pending }}
      onSubmit={send}
      onClose={onClose}
    >
      <SentenceFields currency={currency} draft={values} problem={problem} onChange={set} />
      {methods.length > 1 && (
        <SelectField label="Charge it to" optional options={methodOptions(methods)} {...field("paymentMethodId")} />
      )}
      <Checkbox
        name="consent"
        label={`I allow ${company.name} to charge ${method?.label ?? "the card that I add next"} in this way, until I switch it off`}
        description={terms && <Sentence rule={terms} whose="my" />}
        value={agreedTo === values}
        onChange={(agreed) => setAgreedTo(agreed ? values : undefined)}
      />
    </FormDialog>
  );
}
