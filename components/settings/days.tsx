"use client";

import { useReader } from "@/components/ui/use-reader";
import { DAY, dayOf } from "@/server/kit/calendar";
import { useToday } from "./use-settings";

/** The last instant of a day, as the reader counts days. An empty date field gives none. */
export const endOfDay = (day: string) => (day ? new Date(`${day}T23:59:59.999`).toISOString() : undefined);

/** Calendar days from today, by the product's clock, to an instant. Negative for the past. */
export function useDaysUntil(instant: string): number {
  const day = dayOf(new Date(instant), useReader().timeZone);
  return (Date.parse(day) - Date.parse(useToday())) / DAY;
}

const RELATIVE = new Intl.RelativeTimeFormat("en", { numeric: "auto" });

/** "in 3 days", "today" or "9 days ago". */
export const DaysAway = ({ value }: { value: string }) => RELATIVE.format(useDaysUntil(value), "day");
