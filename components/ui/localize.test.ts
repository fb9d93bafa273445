import { expect, test } from "vitest";
import { CURRENCIES, displayMoney } from "@/server/kit/currency";
import { localize } from "./localize";

const plainSpaces = (text) => text.replace(/\s/g, " ");

test.each([
  [
    "de-DE",
    "This needs €1,234.50, but only €0.000135 is available.",
    "This needs 1.234,50 €, but only 0,000135 € is available.",
  ],
  ["de-DE", "Matched the bank line of -$20.00 on 3 March 2030.", "Matched the bank line of -20,00 $ on 03.03.2030."],
  ["ja-JP", "¥1,500 is already recorded for 26 March 2030.", "￥1,500 is already recorded for 2030/03/26."],
  ["en-IN", "Debited ₹999,999,999,999.123456789.", "Debited ₹9,99,99,99,99,999.123456789."],
  ["en-CA", "Debited €5.00: as agreed, $7.00", "Debited €5.00: as agreed, $7.00"],
])("in %s: %s", (locale, sentence, expected) => {
  expect(plainSpaces(localize(sentence, locale))).toBe(expected);
});

test("an amount in any currency is recognised", () => {
  for (const { code } of CURRENCIES) {
    expect(localize(`Moved ${displayMoney("12345.5", code)}.`, "de-DE")).toBe(
      `Moved ${displayMoney("12345.5", code, "de-DE")}.`,
    );
  }
});

test.each([
  '"€1,234.50" is not an amount.',
  "Created the API key “Until 1 May 2030”.",
  "A note of €1.234,50, €1,500 or €5 on 31 February 2030 or 12 Monkeys 1995.",
  "Paid INV-000012 for ABC 100.",
])("what the server did not write stays as it is: %s", (sentence) => {
  expect(localize(sentence, "de-DE")).toBe(sentence);
});
