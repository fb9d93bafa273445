"use client";

import { useLayoutEffect, useRef, useState } from "react";
import { decimalsOf } from "@/server/kit/currency";
import { Button } from "./button";
import { formatCount } from "./count";
import { Field, type Labelled } from "./field";
import { useFieldError } from "./form";
import { Input } from "./input";
import { useFormatMoney } from "./money";
import { type Reading, readAmount } from "./read-amount";
import type { Bound } from "./use-fields";
import { useReader } from "./use-reader";

/** `value` is a decimal string, and "" while the text is empty, unreadable or ambiguous. The form then does not send. */
interface AmountFieldProps extends Labelled, Bound<string> {
  currency: string;
  /** The currency's own by default. A spend may have `FINE_DECIMALS`. */
  decimals?: number;
  allowZero?: boolean;
  /** For a number of something other than money, such as credits. */
  unit?: { name: string; format(value: string): string };
  /** Why this amount will not do, such as a limit. It shows at once and holds the form back. */
  problem?: string;
}

export function AmountField(props: AmountFieldProps) {
  const { name, label, hint, optional, value, onChange, currency, decimals = decimalsOf(currency), allowZero } = props;
  const formatMoney = useFormatMoney();
  const format = props.unit?.format ?? formatMoney;
  const formError = useFieldError(name);
  // A reader who writes a decimal comma is given one to edit.
  const given = { text: formatCount(0.5, useReader().locale).includes(",") ? value.replace(".", ",") : value, value };
  const [typed, setTyped] = useState(given);
  const [editing, setEditing] = useState(false);
  const [judged, setJudged] = useState({ formError, value });
  const input = useRef<HTMLInputElement>(null);
  if (typed.value !== value) setTyped(given);
  if (judged.formError !== formError) setJudged({ formError, value });

  function read(text: string): Reading {
    const reading = readAmount(text, decimals);
    const zero = reading.kind === "amount" && reading.value === "0";
    return zero && !allowZero ? { kind: "problem", message: "Must be more than zero." } : reading;
  }

  function settle(text: string, next: string) {
    setTyped({ text, value: next });
    onChange(next);
  }

  function edit(text: string) {
    const next = read(text);
    setEditing(true);
    settle(text, next.kind === "amount" ? next.value : "");
  }

  function choose(meant: string) {
    settle(typed.text, meant);
    input.current?.focus();
  }

  const reading: Reading = value ? { kind: "amount", value } : read(typed.text);
  const unreadable = reading.kind === "problem" ? reading.message : undefined;
  const blocker = unreadable ?? (reading.kind === "ambiguous" ? "This could be read two ways." : props.problem);
  useLayoutEffect(() => input.current?.setCustomValidity(blocker ?? ""), [blocker]);
  // A button can change the amount without the form hearing of it.
  const outdated = judged.value !== value;
  // Half of "1,234.50" is unreadable, so a complaint waits until the typing is over.
  const problem = props.problem ?? (editing ? undefined : unreadable) ?? (outdated ? null : undefined);

  const choice = (meant: string, note: string) => (
    <Button size="sm" className="text-ink" onClick={() => choose(meant)}>
      {format(meant, currency)} <span className="font-normal text-muted">{note}</span>
    </Button>
  );
  const notes = (
    <>
      <div aria-live="polite">
        {reading.kind === "amount" && <p className="tabular-nums">Read as {format(reading.value, currency)}</p>}
        {reading.kind === "ambiguous" && (
          <div className="mb-1 flex flex-wrap items-center gap-x-2 gap-y-1">
            <p className="w-full">{reading.decimal ? "Which do you mean?" : "Do you mean this?"}</p>
            {choice(reading.thousands, "thousands")}
            {reading.decimal ? choice(reading.decimal, "decimals") : `If not, use at most ${decimals} decimals.`}
          </div>
        )}
      </div>
      {hint}
    </>
  );

  return (
    <Field {...{ name, label, optional, problem }} hint={(hint || value || reading.kind === "ambiguous") && notes}>
      {(control) => (
        <div className="relative">
          <Input
            {...control}
            ref={input}
            inputMode="decimal"
            autoComplete="off"
            maxLength={40}
            value={typed.text}
            onChange={(event) => edit(event.target.value)}
            onBlur={() => setEditing(false)}
            className="pr-16 tabular-nums"
          />
          <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-muted text-sm">
            {props.unit?.name ?? currency}
          </span>
        </div>
      )}
    </Field>
  );
}
