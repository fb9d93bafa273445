"use client";

import { Search } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useId, useState } from "react";
import { LIMITS } from "@/server/kit/limits";
import { Button } from "./button";
import { Input, type Option, Select } from "./input";
import { type BoundFilter, isDay } from "./use-filters";

export function FilterBar({ filters, children }: { filters: { active: boolean; clear(): void }; children: ReactNode }) {
  return (
    <search className="flex flex-wrap items-center gap-2">
      {children}
      {filters.active && (
        <Button variant="ghost" onClick={filters.clear}>
          Clear filters
        </Button>
      )}
    </search>
  );
}

const TYPING_PAUSE_MS = 250;

/** Text that is being typed, which becomes the filter after a pause and follows the filter if that changes first. */
function useDraft({ value, onChange }: BoundFilter<string>, read: (text: string) => string | undefined) {
  const [draft, setDraft] = useState({ text: value ?? "", of: value });
  if (draft.of !== value) setDraft({ text: read(draft.text) === value ? draft.text : (value ?? ""), of: value });
  const meant = read(draft.text);
  const apply = useEffectEvent(onChange);
  useEffect(() => {
    if (meant === value) return;
    const timer = setTimeout(() => apply(meant), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [meant, value]);
  return {
    value: draft.text,
    onChange: (event: { target: { value: string } }) => setDraft({ text: event.target.value, of: value }),
  };
}

export function SearchFilter({ label, ...filter }: BoundFilter<string> & { label: string }) {
  const draft = useDraft(filter, (text) => text.trim() || undefined);
  return (
    <div className="relative w-full sm:w-56">
      <Search className="pointer-events-none absolute inset-y-0 left-2.5 my-auto text-muted" />
      <Input
        compact
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={LIMITS.search}
        className="pl-8"
        {...draft}
      />
    </div>
  );
}

interface SelectFilterProps<Value extends string> extends BoundFilter<Value> {
  label: string;
  /** The choice that filters nothing out, if that is not "Any" and the label. */
  any?: string;
  options: readonly Option<NoInfer<Value>>[];
}

export function SelectFilter<Value extends string>({ label, any, options, value, onChange }: SelectFilterProps<Value>) {
  return (
    <Select
      compact
      aria-label={label}
      placeholder={any ?? `Any ${label.toLowerCase()}`}
      options={options}
      value={value ?? ""}
      onChange={(event) => onChange((event.target.value || undefined) as Value | undefined)}
      className="max-sm:grow max-sm:basis-32"
    />
  );
}

export function DayFilter({ label, ...filter }: BoundFilter<string> & { label: string }) {
  const id = useId();
  const draft = useDraft(filter, (text) => (isDay(text) ? text : undefined));
  return (
    <div className="flex min-w-0 gap-x-2 max-sm:flex-1 max-sm:flex-col sm:items-center">
      <label htmlFor={id} className="whitespace-nowrap text-muted text-sm">
        {label}
      </label>
      <Input compact id={id} type="date" max="2899-12-31" {...draft} />
    </div>
  );
}

export function PeriodFilter({ from, to }: { from: BoundFilter<string>; to: BoundFilter<string> }) {
  return (
    <div className="flex gap-2 max-sm:w-full sm:ml-1">
      <DayFilter label="From" {...from} />
      <DayFilter label="To" {...to} />
    </div>
  );
}
