import { longDay } from "@/server/kit/calendar";
import { CURRENCIES, displayMoney } from "@/server/kit/currency";
import { readerLocale } from "./use-reader";

const QUOTED = /"[^"]*"|“[^”]*”/;
const MONEY = /(?<![\p{L}\d])-?(?:F\sCFA\s?|[A-Z]{3,4}\s?|[A-Z]{0,2}\p{Sc}|Cg\.\s?)\d+(?:,\d{3})*(?:\.\d+)?(?!\d|,\d)/u;
const DAY = /\b\d{1,2} [A-Z][a-z]+ \d{4}\b/;
const FIGURES = new RegExp(`${QUOTED.source}|(${MONEY.source})|(${DAY.source})`, "gu");

const signOf = (written: string) => written.replace(/^-|\s?\d.*$/g, "");

let currencyBySign: Map<string, string> | undefined;

function localMoney(written: string, locale: string): string {
  currencyBySign ??= new Map(CURRENCIES.map(({ code }) => [signOf(displayMoney("0", code)), code]));
  const sign = signOf(written);
  const currency = currencyBySign.get(sign);
  const amount = written.replace(sign, "").replace(/[\s,]/g, "");
  if (!currency || displayMoney(amount, currency) !== written) return written;
  // The sign stays as written: in a note that someone typed, "$" need not be the dollar that the server means by it.
  const parts = new Intl.NumberFormat(locale, { style: "currency", currency }).formatToParts(0);
  const local = parts.find(({ type }) => type === "currency")?.value ?? sign;
  return displayMoney(amount, currency, locale).replace(local, () => (sign === "$" ? sign : local));
}

function localDay(written: string, locale: string): string {
  const day = new Date(`${written} UTC`);
  if (Number.isNaN(day.getTime()) || longDay(day.toISOString()) !== written) return written;
  return day.toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" });
}

/**
 * A sentence of the server's, with its amounts and days as the reader writes them. The server has one form for each,
 * since it stores such sentences for readers that it cannot know. Anything in another form, or in quotes, is left alone.
 */
export const localize = (sentence: string, locale = readerLocale()) =>
  sentence.replace(FIGURES, (whole, money?: string, day?: string) =>
    money ? localMoney(money, locale) : day ? localDay(day, locale) : whole,
  );
