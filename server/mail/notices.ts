import type { events } from "@/db/schema/records";
import { alertState } from "@/db/schema/wallets";
import type { RuleView } from "@/server/auto-top-up/view";
import type { Tx } from "@/server/context/context";
import type { EventType } from "@/server/context/events";
import { loadCustomer } from "@/server/customers/load";
import { localeOf } from "@/server/customers/locale";
import { dayOf } from "@/server/kit/calendar";
import { type Notation, notationOf } from "@/server/kit/notation";
import type { TopUpView } from "@/server/top-ups/view";
import { hasMail, type Notice, queueMail } from "./queue-mail";

/** How the customer reads an amount, and the day of an instant. */
type Reader = Pick<Notation, "money" | "day">;

type AlertState = (typeof alertState.enumValues)[number];

interface Alert {
  state: AlertState;
  previousState: AlertState;
  condition: string | null;
  on: string;
  value: string;
  currency: string;
}

const VIEW = "View your wallet";
const MEND = "Update your payment method";

const severity = (state: AlertState) => alertState.enumValues.indexOf(state);

function receipt(topUp: TopUpView, { money }: Reader): Notice | undefined {
  if (topUp.method === "free" || !topUp.documentId) return undefined;
  const sum = money(topUp.amount, topUp.currency);
  const paidWith = topUp.paymentMethodLabel ? `, paid with ${topUp.paymentMethodLabel},` : "";
  return {
    subject: `Your receipt for ${sum}`,
    paragraphs: [
      `Thank you. Your ${topUp.trigger ? "automatic " : ""}top-up of ${sum}${paidWith} has been received.`,
      `${topUp.document?.number} is attached as a PDF, for your records.`,
    ],
    action: VIEW,
    documentId: topUp.documentId,
  };
}

function lowBalance(
  { state, previousState, condition, on, value, currency }: Alert,
  { money }: Reader,
): Notice | undefined {
  if (condition !== "below" || severity(state) <= severity(previousState)) return undefined;
  const sum = money(value, currency);
  return {
    subject: `Your balance is running ${state === "critical" ? "out" : "low"}`,
    paragraphs: [
      on === "balance"
        ? `Your balance is down to ${sum}.`
        : `After the invoices that are on their way, your balance will be ${sum}.`,
      "Top up to carry on without a break.",
    ],
    action: "Top up",
  };
}

function paused(rule: RuleView): Notice | undefined {
  const subject = "Your automatic top-up is paused";
  if (rule.pausedFor === "authentication") {
    const paragraphs = [
      "Your bank wants you to confirm a payment before it goes through. Nothing has been charged or added yet.",
      "Confirm it within a day, or add another payment method, and your automatic top-up resumes.",
    ];
    return { subject, paragraphs, action: "Confirm the payment" };
  }
  if (rule.pausedFor === "dispute")
    return {
      subject,
      paragraphs: [
        "A payment was disputed, so nothing more is charged automatically. Reply to this message to have it switched on again.",
      ],
      action: VIEW,
    };
  return {
    subject,
    paragraphs: [
      `Three payments in a row have failed. ${rule.lastFailure}`,
      "Add another payment method, and it resumes at once.",
    ],
    action: MEND,
  };
}

/** `never` lets each writer name the shape of its own event's data. */
const WRITERS: Partial<Record<EventType, (data: never, reader: Reader) => Notice | undefined>> = {
  "top_up.completed": receipt,
  "top_up.settled": receipt,
  "alert.changed": lowBalance,
  "auto_top_up.paused": paused,
  "auto_top_up.failed": (rule: RuleView) => ({
    subject: "Your automatic top-up failed",
    paragraphs: [
      `We could not top up your wallet. ${rule.lastFailure}`,
      "We will try again in an hour, or as soon as you add another payment method.",
    ],
    action: MEND,
  }),
  "top_up.failed": (topUp: TopUpView, { money }) =>
    topUp.trigger === "schedule"
      ? {
          subject: "Your scheduled top-up failed",
          paragraphs: [
            `We could not add ${money(topUp.amount, topUp.currency)} to your wallet. ${topUp.failureReason}`,
          ],
          action: MEND,
        }
      : undefined,
  "auto_top_up.cap_reached": ({ heldBack, monthlyCap, currency }: RuleView, { money, day }) => ({
    subject: "Your automatic top-up has reached its monthly cap",
    paragraphs: [
      `It has used up its cap of ${money(monthlyCap ?? "0", currency)} for this month, and adds nothing more until ${heldBack?.until ? day(heldBack.until) : "the next"}.`,
      "You can still top up yourself, or raise the cap.",
    ],
    action: VIEW,
  }),
  "credit.expiring": (
    { amount, currency, expiresAt }: { amount: string; currency: string; expiresAt: string },
    { money, day },
  ) => ({
    subject: `${money(amount, currency)} of your credit expires soon`,
    paragraphs: [
      `${money(amount, currency)} of your credit expires on ${day(expiresAt)}, unless you use it before then.`,
    ],
    action: VIEW,
  }),
};

/** Mails the customer about an event, if it is one that they are told of. */
export async function mailNotice(tx: Tx, { type, customerId, data }: typeof events.$inferSelect): Promise<void> {
  const writer = WRITERS[type as EventType];
  if (!writer || !customerId || !hasMail()) return;
  const customer = await loadCustomer(tx, customerId);
  const { money, day } = notationOf(localeOf(customer, tx.settings));
  const notice = writer(data as never, { money, day: (time) => day(dayOf(new Date(time), tx.settings.timeZone)) });
  const { walletId } = data as { walletId?: string };
  if (notice) await queueMail(tx, customer, { ...notice, walletId }, "portalLinkInNotice");
}
