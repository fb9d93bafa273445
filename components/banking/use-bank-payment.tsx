"use client";

import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "@/components/api/trpc";
import { useToday } from "@/components/settings/use-settings";
import { SelectField, TextField } from "@/components/ui/field";
import { useFields } from "@/components/ui/use-fields";
import { LIMITS } from "@/server/kit/limits";

const DAY_LABELS = { receivedOn: "Received on", paidOn: "Paid on" };

const WITHOUT_ACCOUNT = { receivedOn: "With none, it is undeposited.", paidOn: "Or from undeposited funds." };

/** What staff may say about money that moved outside Coffer. `dayName` is what the verb calls its day. */
export function useBankPayment(currency: string, dayName: keyof typeof DAY_LABELS) {
  const today = useToday();
  const accounts = useQuery(
    useTRPC().admin.bankAccounts.list.queryOptions({ currency, archived: false, limit: LIMITS.page }),
  ).data?.items;
  const { values, field } = useFields({ day: "", bankAccountId: "", reference: "" });
  const payment = {
    [dayName]: values.day || undefined,
    bankAccountId: values.bankAccountId || undefined,
    reference: values.reference.trim() || undefined,
  };
  const fields = (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          label={DAY_LABELS[dayName]}
          type="date"
          max={today}
          optional
          hint="Today unless given."
          {...field("day")}
          name={dayName}
        />
        <SelectField
          label="Bank account"
          optional
          placeholder="None"
          hint={accounts?.length === 0 ? `There is none in ${currency}.` : WITHOUT_ACCOUNT[dayName]}
          options={accounts?.map(({ id, name }) => ({ value: id, label: name })) ?? []}
          {...field("bankAccountId")}
        />
      </div>
      <TextField label="Reference" optional {...field("reference")} />
    </>
  );
  return { payment, fields };
}
