import { type Notation, notationOf } from "@/server/kit/notation";
import { canPrint } from "./runs";

/** A locale's notation as far as the fonts can print it. A month or a sign in another script gives way to the international form. */
export function printedNotation(locale: string | null): Notation {
  const { money, number, day, shortDay, month } = notationOf(locale);
  const orDigits = (write: (day: string) => string, length: number) => (given: string) => {
    const text = write(given);
    return canPrint(text) ? text : given.slice(0, length);
  };
  const international = notationOf(null);
  return {
    money(amount, currency) {
      const text = money(amount, currency);
      return canPrint(text) ? text : international.money(amount, currency);
    },
    number,
    day: orDigits(day, 10),
    shortDay: orDigits(shortDay, 10),
    month: orDigits(month, 7),
  };
}
