"use client";

import clsx from "clsx";
import { useReader } from "./use-reader";

interface TimeProps {
  value: string;
  muted?: boolean;
}

const classesOf = (muted?: boolean) => clsx("whitespace-nowrap tabular-nums", muted && "text-muted");

// Node and the browser may carry different versions of the same locale's rules, hence `suppressHydrationWarning`.

/** An instant, in the reader's locale and time zone. */
export function Time({ value, muted }: TimeProps) {
  const { locale, timeZone } = useReader();
  const instant = new Date(value);
  return (
    <time
      suppressHydrationWarning
      dateTime={value}
      title={instant.toLocaleString(locale, { dateStyle: "full", timeStyle: "long", timeZone })}
      className={classesOf(muted)}
    >
      {instant.toLocaleString(locale, { dateStyle: "medium", timeStyle: "short", timeZone })}
    </time>
  );
}

/** A calendar day (`YYYY-MM-DD`), which is the same everywhere, or the day of an instant for the reader. */
export function Day({ value, muted }: TimeProps) {
  const { locale, timeZone } = useReader();
  return (
    <time suppressHydrationWarning dateTime={value} className={classesOf(muted)}>
      {new Date(value).toLocaleDateString(locale, {
        dateStyle: "medium",
        timeZone: value.includes("T") ? timeZone : "UTC",
      })}
    </time>
  );
}
