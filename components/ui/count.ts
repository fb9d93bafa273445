import { readerLocale } from "./use-reader";

export const formatCount = (count: number, locale = readerLocale()) => count.toLocaleString(locale);

/** "1 row", "1,250 rows". */
export const counted = (count: number, noun: string, locale?: string) =>
  `${formatCount(count, locale)} ${count === 1 ? noun : `${noun}s`}`;
