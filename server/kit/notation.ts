import { displayMoney } from "./currency";
import type { Amount } from "./money";

/** How dates and figures are written for a reader whose browser is not there to ask. Days are `YYYY-MM-DD`. */
export interface Notation {
  money(amount: Amount | string, currency: string): string;
  number(value: string | number): string;
  day(day: string): string;
  shortDay(day: string): string;
  month(day: string): string;
}

// A document's figures and years must agree with the books, whatever digits and calendar a country also has.
const AS_IN_THE_BOOKS = { numberingSystem: "latn", calendar: "gregory" };

/** With no locale it is international English: "26 March 2030", "$1,234.50". */
export function notationOf(locale: string | null): Notation {
  const tagOr = (standard: string) => new Intl.Locale(locale ?? standard, AS_IN_THE_BOOKS).toString();
  const figures = tagOr("en");
  function dates(options: Intl.DateTimeFormatOptions) {
    let format: Intl.DateTimeFormat | undefined;
    return (day: string) => {
      format ??= new Intl.DateTimeFormat(tagOr("en-GB"), { ...options, timeZone: "UTC" });
      return format.format(new Date(day));
    };
  }
  return {
    money: (amount, currency) => displayMoney(amount, currency, figures),
    number: (value) =>
      new Intl.NumberFormat(figures, { maximumFractionDigits: 18 }).format(value as Intl.StringNumericLiteral),
    day: dates({ dateStyle: "long" }),
    shortDay: dates({ dateStyle: "medium" }),
    month: dates({ month: "long", year: "numeric" }),
  };
}
