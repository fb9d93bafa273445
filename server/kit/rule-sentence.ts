import { displayMoney } from "./currency";
import { FINE_DECIMALS } from "./money";

export interface RuleTerms {
  currency: string;
  threshold: string;
  inclusive: boolean;
  amount: string | null;
  credits: string | null;
  target: string | null;
  runway: { belowDays: number; buyDays: number } | null;
  monthlyCap: string | null;
}

/** An automatic top-up in one sentence. It is what a customer agrees to, so the form and the record share it. */
export function ruleSentence(rule: RuleTerms, { whose = "my", locale = "en" } = {}): string {
  const money = (amount: string) => displayMoney(amount, rule.currency, locale);
  // Without groups, as in the consents that are on record.
  const credits = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: FINE_DECIMALS });
  const low = `falls ${rule.inclusive ? "to or " : ""}below ${money(rule.threshold)}`;
  const short = rule.runway && `would last less than ${rule.runway.belowDays} days`;
  const when =
    short && !/[1-9]/.test(rule.threshold) && !rule.inclusive ? short : [short, low].filter(Boolean).join(" or ");
  const then =
    (rule.runway && `add enough for ${rule.runway.buyDays} days`) ??
    (rule.target && `bring it up to ${money(rule.target)}`) ??
    (rule.amount
      ? `add ${money(rule.amount)}`
      : `add ${credits.format(rule.credits as Intl.StringNumericLiteral)} credits`);
  return `When ${whose} balance ${when}, ${then}${rule.monthlyCap ? `, at most ${money(rule.monthlyCap)} a month` : ""}.`;
}
