import { type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { addDays, dayOf, later, longDay } from "@/server/kit/calendar";
import { day, instant } from "@/server/kit/fields";
import { invalidField } from "@/server/kit/refusal";

const edge = z.union([day, instant], 'Must be a day such as "2030-01-31", between the years 1970 and 2999.');

export const periodFields = {
  from: edge.optional().describe("The first day, in the company's time zone. Without it, from the beginning."),
  to: edge.optional().describe("The day after the last one. Without it, to the end."),
};

/** Days in the company's time zone: `from` is in it, and `to` is not. */
export interface Period {
  from: string | null;
  to: string | null;
}

function dayAt(field: string, given: string | Date | undefined, timeZone: string): string | null {
  if (!(given instanceof Date)) return given ?? null;
  const found = dayOf(given, timeZone);
  if (dayOf(later(given, -1), timeZone) !== found) return found;
  throw invalidField(field, `The books are kept by day. Give a day such as "${found}", or a midnight in ${timeZone}.`);
}

export function readPeriod(given: { from?: string | Date; to?: string | Date }, timeZone: string): Period {
  const [from, to] = [dayAt("from", given.from, timeZone), dayAt("to", given.to, timeZone)];
  if (from && to && to <= from) throw invalidField("to", "Must be after from. It is the day after the period's last.");
  return { from, to };
}

export const within = (column: SQL, { from, to }: Period) =>
  sql`(${column} >= ${from ?? "-infinity"}::date and ${column} < ${to ?? "infinity"}::date)`;

/** "journal-from-2030-01-01-to-2030-01-31". People read the last day as part of the period. */
export const nameWithPeriod = (name: string, { from, to }: Period) =>
  [name, from && `from-${from}`, to && `to-${addDays(to, -1)}`].filter(Boolean).join("-");

/** A period that is still under way has so far run until today. */
export function lastDayOf({ from, to }: Period, today: string): string {
  const latest = from && from > today ? from : today;
  return to && to <= latest ? addDays(to, -1) : latest;
}

export const periodInWords = (period: Period, today: string, write = longDay) =>
  `${period.from ? write(period.from) : "From the beginning"} to ${write(lastDayOf(period, today))}`;
