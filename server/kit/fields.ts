import { z } from "zod";
import { isTimeZone } from "./calendar";
import { decimalsOf, isCurrency } from "./currency";
import { LIMITS } from "./limits";
import { type Amount, FINE_DECIMALS, hasAtMostDecimals, parseAmount } from "./money";
import { invalidField } from "./refusal";

const missingOr = (message: string) => ({
  error: (issue: { input?: unknown }) => (issue.input === undefined ? "Required." : message),
});

/** A string that Postgres can store: it takes neither NUL nor half of a surrogate pair. */
export const storableText = (max: number) =>
  z
    .string(missingOr("Must be text."))
    .max(max, { error: `Must be at most ${max} characters.`, abort: true })
    .refine((value) => !value.includes("\0"), "Must not contain a NUL character.")
    .refine((value) => value.isWellFormed(), "Must be valid Unicode.");

export const text = (max: number) => storableText(max).trim().min(1, "Must not be empty.");

/** Text that may be printed on one line, in a header or in a file name. */
export const line = (max: number) =>
  text(max).refine((value) => !/(?!\0)\p{Cc}/u.test(value), "Must be one line, without control characters.");

export const idempotencyKey = storableText(LIMITS.idempotencyKey).min(1, "Must not be empty.");

export const search = storableText(LIMITS.search).trim();

export const webAddress = line(LIMITS.url)
  .regex(/^https?:\/\//, "Must be an http or https address.")
  .refine(URL.canParse, "Must be a valid address.");

export const timeZone = line(LIMITS.name).refine(isTimeZone, 'Must be a time zone such as "Europe/Paris".');

function supportedLocale(tag: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(new Intl.Locale(tag.replaceAll("_", "-")).baseName)[0];
  } catch {
    return undefined;
  }
}

export const locale = line(LIMITS.locale)
  .refine(supportedLocale, 'Must be a language tag such as "de-DE".')
  .meta({ example: "de-DE" })
  .transform((tag) => supportedLocale(tag) ?? tag);

export const id = z.guid(missingOr("Must be a UUID.")).toLowerCase();

export const email = line(LIMITS.email).toLowerCase().regex(z.regexes.unicodeEmail, "Must be an email address.");

export const currency = z
  .string(missingOr('Must be a currency code such as "EUR".'))
  .toUpperCase()
  .refine(isCurrency, 'Unknown currency. Use an ISO 4217 code such as "EUR".');

function amountProblem(value: string, zeroAllowed: boolean): string | undefined {
  const match = /^(-?)(\d+)(?:\.(\d+))?$/.exec(value);
  if (!match) return 'Must be a decimal such as "12.50", with a point and no other marks.';
  const [, sign, whole = "", fraction = ""] = match;
  if (sign) return "Must not be negative.";
  if (whole.replace(/^0+/, "").length > LIMITS.amountDigits) {
    return `Too large: at most ${LIMITS.amountDigits} digits before the point.`;
  }
  if (/[1-9]/.test(fraction.slice(FINE_DECIMALS))) return `Too precise: at most ${FINE_DECIMALS} decimals.`;
  if (!zeroAllowed && !/[1-9]/.test(value)) return "Must be more than zero.";
}

const decimal = (zeroAllowed: boolean) =>
  z
    .string(missingOr('Must be a decimal string such as "12.50". A JSON number could lose digits.'))
    .max(64, { error: "Too large or too precise: at most 64 characters.", abort: true })
    .superRefine((value, check) => {
      const message = amountProblem(value, zeroAllowed);
      if (message) check.addIssue({ code: "custom", message });
    })
    .meta({ example: "12.50" })
    .transform((value) => parseAmount(value.replace(/(\.\d{9})0+$/, "$1")));

export const amount = decimal(false);
export const amountOrZero = decimal(true);

/** How much, in money or in the wallet's credits. Check the object with `oneSize`. */
export const sizeFields = {
  amount: amount.optional().describe("In the wallet's currency."),
  credits: amount.optional().describe("In place of `amount`, for a wallet with a credit rate."),
};

export const oneSize =
  ({ optional = false } = {}) =>
  (size: { amount?: unknown; credits?: unknown }, check: z.RefinementCtx) => {
    if (size.amount !== undefined && size.credits !== undefined) {
      check.addIssue({ code: "custom", path: ["credits"], message: "Give either amount or credits, not both." });
    } else if (size.amount === undefined && size.credits === undefined && !optional) {
      check.addIssue({ code: "custom", path: ["amount"], message: "Required, unless credits are given." });
    }
  };

/** Refuses a field that is given with a choice to which it does not apply, where ignoring it would mislead. */
export const onlyFor =
  (choice: string, fields: Record<string, string[]>) => (given: Record<string, unknown>, check: z.RefinementCtx) => {
    for (const [field, choices] of Object.entries(fields)) {
      if (!given[field] || choices.some((each) => each === given[choice])) continue;
      check.addIssue({
        code: "custom",
        path: [field],
        message: `Applies only to the ${choice} ${choices.join(" or ")}.`,
      });
    }
  };

/** A whole number in a filter, which a query string gives as digits. */
export function wholeNumber(min: number, max: number) {
  const message = `Must be a whole number from ${min} to ${max}.`;
  return z.coerce.number<number>(message).int(message).min(min, message).max(max, message);
}

/** A switch in a filter, which a query string gives as a word. */
export const flag = z.union(
  [z.boolean(), z.enum(["true", "false"]).transform((word) => word === "true")],
  "Must be true or false.",
);

/** Money that crosses a bank is whole minor units. Only the verb knows the currency, so it checks this itself. */
export function requireMinorUnits(value: Amount, code: string, field = "amount"): void {
  const decimals = decimalsOf(code);
  if (hasAtMostDecimals(value, decimals)) return;
  throw invalidField(field, `Too precise: ${code} has ${decimals === 0 ? "no" : `at most ${decimals}`} decimals.`);
}

const YEARS = "Must lie between the years 1970 and 2999.";
const withinYears = (value: string) => value >= "1970" && value < "3000";

export const instant = z.iso
  .datetime({ offset: true, abort: true, ...missingOr('Must be an RFC 3339 time such as "2030-01-31T12:00:00Z".') })
  .refine(withinYears, YEARS)
  .transform((value) => new Date(value));

export const day = z.iso
  .date({ abort: true, ...missingOr('Must be a day such as "2030-01-31".') })
  .refine(withinYears, YEARS);

export const metadata = z
  .record(
    text(LIMITS.metadataKey),
    z.union(
      [storableText(LIMITS.metadataValue), z.number(), z.boolean(), z.null()],
      "Must be text, a number, true, false or null.",
    ),
  )
  .refine((value) => Object.keys(value).length <= LIMITS.metadataKeys, `At most ${LIMITS.metadataKeys} keys.`);

export type Metadata = z.output<typeof metadata>;

/** The parts that answers are declared with. */
export const out = {
  id: z.string().meta({ format: "uuid" }),
  amount: z.string().meta({ example: "12.50" }),
  currency: z.string().meta({ example: "EUR" }),
  time: z.string().meta({ format: "date-time" }),
  day: z.string().meta({ format: "date" }),
  metadata: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])),
};
