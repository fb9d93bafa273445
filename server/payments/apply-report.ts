import { and, eq } from "drizzle-orm";
import { payments, reversals } from "@/db/schema/payments";
import { noteRulePayment } from "@/server/auto-top-up/standing";
import type { Context, Tx } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { lockCustomer } from "@/server/customers/load";
import { noteFailedCharge, receiveCharge } from "@/server/invoices/receive-payment";
import { SYSTEM } from "@/server/kit/actor";
import { HOUR, later, MINUTE } from "@/server/kit/calendar";
import { log } from "@/server/kit/log";
import { required } from "@/server/kit/refusal";
import { labelOfMethod } from "@/server/payment-methods/load";
import { saveMethod } from "@/server/payment-methods/save-method";
import { completeCardTopUp, endTopUp } from "@/server/top-ups/outcomes";
import { applyReversals } from "./apply-reversals";
import { clearCardAttempt } from "./card-attempts";
import type { Payment, PaymentReport } from "./provider";

/** A payment only moves up, so an old message changes nothing. Even a failed or cancelled one can still succeed. */
const RANK: Record<Payment["status"], number> = {
  created: 0,
  requires_action: 1,
  processing: 2,
  failed: 3,
  cancelled: 3,
  succeeded: 4,
};

const RECHECK: Partial<Record<Payment["status"], number>> = {
  created: MINUTE,
  requires_action: 15 * MINUTE,
  processing: HOUR,
};

async function deliverOutcome(tx: Tx, payment: Payment): Promise<void> {
  const { status, topUpId, failureReason } = payment;
  if (status === "succeeded") {
    const label = await labelOfMethod(tx, payment.paymentMethodId);
    await (topUpId ? completeCardTopUp(tx, topUpId, label) : receiveCharge(tx, payment, label));
  } else if (topUpId && (status === "failed" || status === "cancelled")) {
    await endTopUp(tx, topUpId, status, failureReason);
  } else if (status === "failed") {
    await noteFailedCharge(tx, payment);
  }
}

async function advance(tx: Tx, before: Payment, report: PaymentReport): Promise<Payment> {
  // Only a payment that went through can be refunded or disputed, whichever message comes first.
  const status = report.reversals.length > 0 ? "succeeded" : report.status;
  if (RANK[status] <= RANK[before.status]) return before;
  const accepted = status === "succeeded" || status === "processing";
  if (accepted) await clearCardAttempt(tx, before.id);
  const saved =
    accepted && before.hosted && report.method ? await saveMethod(tx, before.customerId, report.method) : undefined;
  const [row] = await tx.db
    .update(payments)
    .set({
      status,
      providerRef: report.ref,
      paymentMethodId: saved?.id,
      actionUrl: status === "requires_action" ? report.actionUrl : null,
      failureReason: status === "failed" ? (report.failureReason ?? "The payment failed.") : null,
    })
    .where(eq(payments.id, before.id))
    .returning();
  const payment = required(row, "payment");
  await deliverOutcome(tx, payment);
  await noteRulePayment(tx, payment);
  return payment;
}

async function scheduleCheck(tx: Tx, payment: Payment): Promise<void> {
  const refundsAsked = await tx.db.$count(
    reversals,
    and(eq(reversals.paymentId, payment.id), eq(reversals.status, "requested")),
  );
  const wait = refundsAsked > 0 ? MINUTE : RECHECK[payment.status];
  await tx.db
    .update(payments)
    .set({ checkAt: wait ? later(tx.now, wait) : null })
    .where(eq(payments.id, payment.id));
}

/** Books what the provider says of a payment, in one commit. A report that is not about one of ours is ignored. */
export async function applyReport(ctx: Context, report: PaymentReport): Promise<void> {
  await transact({ db: ctx.db, actor: SYSTEM }, async (tx) => {
    const find = async () => (await tx.db.select().from(payments).where(eq(payments.id, report.key)))[0];
    const known = await find();
    if (!known) return;
    if (known.amount !== report.amount || known.currency !== report.currency) {
      log.error(
        { paymentId: known.id, ref: report.ref },
        "The provider reported another amount or currency than was asked for",
      );
      return scheduleCheck(tx, { ...known, status: "processing" });
    }
    await lockCustomer(tx, known.customerId);
    const payment = await advance(tx, required(await find(), "payment"), report);
    await applyReversals(tx, payment, report.reversals);
    await scheduleCheck(tx, payment);
  });
}
