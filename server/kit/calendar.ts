export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const later = (instant: Date, milliseconds: number) => new Date(instant.getTime() + milliseconds);

/** A UTC time without its fraction of a second. */
export const toTheSecond = (time: string) => `${time.slice(0, 19)}Z`;

const dayFormats = new Map<string, Intl.DateTimeFormat>();

/** The calendar day, as `YYYY-MM-DD`, on which an instant falls in a time zone. */
export function dayOf(instant: Date, timeZone: string): string {
  let format = dayFormats.get(timeZone);
  if (!format) {
    // Sweden writes dates as ISO 8601 does.
    format = new Intl.DateTimeFormat("sv-SE", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
    dayFormats.set(timeZone, format);
  }
  return format.format(instant);
}

export const addDays = (day: string, days: number) => new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);

/** The first day of the month that lies so many months after this day's. */
export function monthStart(day: string, months = 0): string {
  const date = new Date(day);
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months)).toISOString().slice(0, 10);
}

export function isTimeZone(name: string): boolean {
  try {
    // Offsets such as "+01:00" pass in newer runtimes, but Postgres reads their sign the other way round.
    return /^[A-Za-z]/.test(new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

const LONG_DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** A calendar day in a sentence for staff: "26 March 2030". */
export const longDay = (day: string) => LONG_DAY.format(new Date(day));
