"use client";

import { Plus } from "lucide-react";
import { useState } from "react";
import { endOfDay } from "@/components/settings/days";
import { useToday } from "@/components/settings/use-settings";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import { optionsOf } from "@/components/ui/input";
import { useFields } from "@/components/ui/use-fields";
import { LIMITS } from "@/server/kit/limits";
import type { TopUpView } from "@/server/top-ups/view";
import { TOP_UP_REASONS } from "./words";

/** The terms that any top-up may have, folded away until they are asked for. They stay open, so that no error hides. */
export function useTerms(usualReason: TopUpView["reason"]) {
  const today = useToday();
  const [shown, setShown] = useState(false);
  const { values, field } = useFields({ description: "", reason: usualReason, expiresAt: "", priority: "" });
  const terms = {
    description: values.description.trim() || undefined,
    reason: values.reason,
    expiresAt: endOfDay(values.expiresAt),
    priority: values.priority ? Number(values.priority) : undefined,
  };
  const fields = shown ? (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField label="Description" autoFocus optional hint="The customer sees this." {...field("description")} />
      <SelectField label="Reason" options={optionsOf(TOP_UP_REASONS)} {...field("reason")} />
      <TextField
        label="Expires after"
        type="date"
        min={today}
        max="2899-12-31"
        optional
        hint="Its last day of use."
        {...field("expiresAt")}
      />
      <TextField
        label="Priority"
        type="number"
        min={0}
        max={LIMITS.priority}
        optional
        hint="The lowest is spent first."
        {...field("priority")}
      />
    </div>
  ) : (
    <Button variant="ghost" size="sm" className="-my-1 -ml-2.5 self-start" onClick={() => setShown(true)}>
      <Plus /> Description, reason ({TOP_UP_REASONS[usualReason].toLowerCase()}), expiry or priority
    </Button>
  );
  return { terms, fields };
}
