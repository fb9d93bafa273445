"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { type KeyboardEvent, useId, useRef, useState } from "react";
import { failureOf } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { Input } from "@/components/ui/input";
import { localize } from "@/components/ui/localize";
import type { BankLineView, Suggestion } from "@/server/bank-lines/view";
import { LIMITS } from "@/server/kit/limits";
import { useKeys } from "./use-keys";

interface TargetSearchProps {
  line: BankLineView;
  onChoose(choice: Suggestion): void;
  onLeave(): void;
}

/** Choosing only proposes a match. It takes another Enter to move the money. */
export function TargetSearch({ line, onChoose, onLeave }: TargetSearchProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [{ text, active }, setState] = useState({ text: "", active: 0 });
  const search = text.trim();
  const query = useQuery(
    useTRPC().admin.bankLines.choices.queryOptions(search ? { bankLineId: line.id, search } : skipToken),
  );
  const choices = query.data ?? [];
  useKeys({ "/": () => input.current?.focus() });

  function leave(choice?: Suggestion) {
    if (choice) onChoose(choice);
    setState({ text: "", active: 0 });
    onLeave();
  }

  function press(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && choices.length > 0) {
      const next = (active + step + choices.length) % choices.length;
      setState({ text, active: next });
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter" && choices[active]) leave(choices[active]);
    else if (event.key === "Escape") leave();
    else return;
    event.preventDefault();
  }

  return (
    <div className="flex flex-col gap-1.5">
      <Input
        ref={input}
        role="combobox"
        aria-label="Find a customer"
        aria-expanded={choices.length > 0}
        aria-controls={id}
        aria-activedescendant={choices[active] && `${id}-${active}`}
        placeholder="Find a customer, reference or invoice"
        autoComplete="off"
        maxLength={LIMITS.search}
        value={text}
        onChange={({ target }) => setState({ text: target.value, active: 0 })}
        onKeyDown={press}
      />
      <div
        id={id}
        role="listbox"
        aria-label="Choices"
        hidden={choices.length === 0}
        className="max-h-56 overflow-y-auto rounded-lg border p-1"
      >
        {choices.map((choice, index) => (
          // biome-ignore lint/a11y/useFocusableInteractive: the field holds the focus, and names its active option.
          <div
            key={`${choice.action} ${choice.topUpId ?? choice.invoiceId ?? choice.walletId}`}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onPointerUp={() => leave(choice)}
            className="cursor-pointer rounded-md px-2 py-1.5 text-sm hover:bg-subtle aria-selected:bg-accent-soft"
          >
            <p className="font-medium">{choice.customerName}</p>
            <p className="text-muted">
              {choice.title}. {localize(choice.reason)}
            </p>
          </div>
        ))}
      </div>
      <p role="status" className="text-muted text-sm empty:hidden">
        {query.error
          ? failureOf(query.error).message
          : query.data?.length === 0 && `No such customer has anything open in ${line.currency}.`}
      </p>
    </div>
  );
}
