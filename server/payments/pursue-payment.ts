import { and, eq, inArray, isNotNull, type SQL, sql } from "drizzle-orm";
import { paymentMethods, payments, reversals, UNDER_WAY } from "@/db/schema/payments";
import { type Context, type Moment, momentOf } from "@/server/context/context";
import { DAY, later, MINUTE } from "@/server/kit/calendar";
import { log } from "@/server/kit/log";
import { Refusal, required } from "@/server/kit/refusal";
import { runtime } from "@/server/kit/runtime";
import { applyReport } from "./apply-report";
import { provider } from "./current-provider";
import type { Payment, PaymentReport } from "./provider";
import { providerCustomer } from "./provider-customer";

/** How long a customer has to pay or authenticate. */
const TIME_TO_ACT = DAY;

async function claimRef(ctx: Context, payment: Payment, ref: string): Promise<string> {
  const [claimed] = await ctx.db
    .update(payments)
    .set({ providerRef: sql`coalesce(${payments.providerRef}, ${ref})` })
    .where(eq(payments.id, payment.id))
    .returning();
  return required(claimed?.providerRef, "ref of a payment");
}

async function send(moment: Moment, payment: Payment, withdrawn: boolean): Promise<PaymentReport> {
  const [method] = payment.paymentMethodId
    ? await moment.db.select().from(paymentMethods).where(eq(paymentMethods.id, payment.paymentMethodId))
    : [];
  return provider().pay({
    key: payment.id,
    ref: payment.providerRef ?? undefined,
    claim: (ref) => claimRef(moment, payment, ref),
    withdrawn,
    customerRef: () => providerCustomer(moment, payment.customerId),
    methodRef: method?.providerRef,
    customerPresent: payment.customerPresent,
    amount: payment.amount,
    currency: payment.currency,
    description: payment.topUpId ? "Wallet top-up" : "Invoice payment",
    returnUrl: `${runtime().publicUrl}/pay/return/${payment.id}`,
  });
}

async function askProvider(moment: Moment, payment: Payment, cancel: boolean): Promise<PaymentReport> {
  const withdrawn = cancel || later(payment.createdAt, TIME_TO_ACT) <= moment.now;
  const sentRef = payment.status !== "created" && payment.providerRef;
  let report = sentRef ? await provider().lookUp(sentRef) : await send(moment, payment, withdrawn);
  if (withdrawn && (report.status === "created" || report.status === "requires_action"))
    report = await provider().cancel(report.ref);
  const requested = and(eq(reversals.paymentId, payment.id), eq(reversals.status, "requested"));
  for (const refund of await moment.db.select().from(reversals).where(requested)) {
    if (report.reversals.some((known) => known.key === refund.id)) continue;
    report = await provider().refund({
      key: refund.id,
      paymentRef: report.ref,
      amount: refund.amount,
      currency: payment.currency,
    });
  }
  return report;
}

/**
 * Takes a stored attempt as far as it can go now: sends it, or asks how it stands, and books the answer. It is safe
 * to run twice, even at once. With no answer the attempt stays as it is, and the sweep comes back to it.
 */
export async function pursue(ctx: Context, payment: Payment, cancel: boolean): Promise<void> {
  const moment = await momentOf(ctx);
  try {
    await applyReport(ctx, await askProvider(moment, payment, cancel));
  } catch (error) {
    log.error({ err: error, paymentId: payment.id }, "A payment could not be resolved, and will be tried again");
    await ctx.db
      .update(payments)
      .set({ checkAt: later(moment.now, MINUTE) })
      .where(and(eq(payments.id, payment.id), isNotNull(payments.checkAt)));
  }
}

export function requireStoppable({ status }: Pick<Payment, "status">): void {
  if (status !== "processing") return;
  throw new Refusal("payment_in_progress", "This payment is already with the bank, and can no longer be stopped.");
}

/** Pursues those of the payments on which something is outstanding. With `cancel`, stops any that can be stopped. */
export async function pursuePayments(ctx: Context, which: SQL | undefined, { cancel = false } = {}): Promise<void> {
  const open = cancel ? inArray(payments.status, UNDER_WAY) : isNotNull(payments.checkAt);
  for (const payment of await ctx.db.select().from(payments).where(and(which, open)))
    await pursue(ctx, payment, cancel);
}
