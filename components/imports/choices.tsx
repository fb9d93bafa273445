"use client";

import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "@/components/api/trpc";
import { useSettings } from "@/components/settings/use-settings";
import { ColumnRoles } from "@/components/tables/column-roles";
import { ENCODINGS, QUESTIONS } from "@/components/tables/questions";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { CurrencyField, SelectField } from "@/components/ui/field";
import { localize } from "@/components/ui/localize";
import { Panel } from "@/components/ui/panel";
import type { ImportInput } from "@/server/imports/input";
import type { ImportPreviewView } from "@/server/imports/preview-import";

export type Answers = Partial<Record<Exclude<keyof ImportInput, "kind" | "name">, string>>;

export interface Answering {
  preview: ImportPreviewView;
  answers: Answers;
  onAnswer(changes: Answers): void;
}

const rolesOf = ({ preview, answers }: Omit<Answering, "onAnswer">) =>
  answers.columns?.split(",") ?? preview.columns.map(({ role }) => role ?? "");

export function Question({ preview, answers, onAnswer }: Answering) {
  const { defaultCurrency } = useSettings();
  if (!preview.question) return null;
  const { field, message } = preview.question;
  const roles = rolesOf({ preview, answers });
  const onlyUnsure = !answers.columns && roles.includes("paid") && roles.indexOf("paid") === roles.lastIndexOf("paid");
  let [title, options] = [
    "Say what each column is",
    onlyUnsure && roles.includes("name") ? [{ value: roles.join(), label: "The columns are right as shown" }] : [],
  ];
  if (field === "currency")
    [title, options] = ["Which currency is it in?", [{ value: defaultCurrency, label: `It is in ${defaultCurrency}` }]];
  if (field === "dateOrder" || field === "decimalMark")
    [title, options] = ["This file can be read in two ways", QUESTIONS[field].options];
  return (
    <Callout tone="warning" title={title}>
      {localize(message)}
      <div className="mt-2 flex flex-wrap gap-2 empty:hidden">
        {options.map(({ value, label }) => (
          <Button key={value} onClick={() => onAnswer({ [field]: value })}>
            {label}
          </Button>
        ))}
      </div>
    </Callout>
  );
}

export function Choices({ payments, ...answering }: Answering & { payments: boolean }) {
  const { preview, answers, onAnswer } = answering;
  const accounts =
    useQuery(useTRPC().admin.bankAccounts.list.queryOptions({}, { enabled: payments })).data?.items ?? [];
  const bound = (name: keyof Answers) => ({
    name,
    value: answers[name] ?? "",
    onChange: (value: string) => onAnswer({ [name]: value }),
  });
  return (
    <>
      <Panel title="How to read it">
        <CurrencyField
          optional
          label="Currency"
          placeholder="As the file says"
          hint="For the rows that name none."
          {...bound("currency")}
        />
        {payments && (
          <SelectField
            optional
            label="Bank account"
            placeholder="None: undeposited funds"
            options={accounts
              .filter(({ archived }) => !archived)
              .map(({ id, name, currency }) => ({ value: id, label: `${name} (${currency})` }))}
            {...bound("bankAccountId")}
          />
        )}
        {(["dateOrder", "decimalMark"] as const).map(
          (name) => answers[name] && <SelectField key={name} {...QUESTIONS[name]} {...bound(name)} />,
        )}
        {(preview.encodingAssumed || answers.encoding) && (
          <SelectField label="Characters" placeholder="Automatic" options={ENCODINGS} {...bound("encoding")} />
        )}
      </Panel>
      <Panel title="Columns">
        <ColumnRoles
          columns={preview.columns}
          roles={rolesOf(answering)}
          options={preview.roles}
          repeatable="wallet"
          vital={preview.question ? preview.roles.map(({ value }) => value) : []}
          onChange={(columns) => onAnswer({ columns })}
        />
      </Panel>
    </>
  );
}
