import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { refundsPayable } from "@/db/schema/ledger";
import { payments, reversals } from "@/db/schema/payments";
import { bankPaymentFields, readBankPayment } from "@/server/banking/bank-payment";
import { audit } from "@/server/context/audit";
import type { Context, Tx } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { underCustomerLock } from "@/server/customers/load";
import { authorize, visible } from "@/server/kit/actor";
import { beyond, displayMoney } from "@/server/kit/currency";
import { amount, day, id, requireMinorUnits } from "@/server/kit/fields";
import { Refusal } from "@/server/kit/refusal";
import { book, strikeOff } from "@/server/ledger/book";
import { selectPayables, viewPayable } from "./read";
import type { RefundPayableView } from "./view";

export const recordPayoutInput = z.strictObject({
  refundPayableId: id,
  amount: amount.optional().describe("All that is outstanding, unless given."),
  ...bankPaymentFields,
  paidOn: day.optional(),
});

async function loadPayable(tx: Tx, payableId: string) {
  const [row] = await selectPayables(tx).where(eq(refundsPayable.id, payableId));
  return visible(tx.actor, row && { row, customerId: row.payable.customerId }, "refund payable");
}

async function refuseIfBeingRefunded(tx: Tx, topUpId: string): Promise<void> {
  const asked = await tx.db
    .select({ id: reversals.id })
    .from(reversals)
    .innerJoin(payments, eq(payments.id, reversals.paymentId))
    .where(and(eq(payments.topUpId, topUpId), eq(reversals.status, "requested")));
  if (asked.length > 0) throw new Refusal("payment_in_progress", "The provider is already refunding this to the card.");
}

/** Records that money owed back to a customer was paid to them outside Coffer. */
export async function recordPayout(
  ctx: Context,
  input: z.output<typeof recordPayoutInput>,
): Promise<RefundPayableView> {
  authorize(ctx.actor, "money");
  return transact(ctx, async (tx) => {
    const { payable } = (await underCustomerLock(tx, () => loadPayable(tx, input.refundPayableId))).row;
    const { currency, outstanding } = payable;
    const paid = input.amount ?? outstanding;
    requireMinorUnits(paid, currency);
    if (outstanding === 0n) throw new Refusal("invalid_state", "This refund was already paid out.");
    if (paid > outstanding) {
      throw beyond(
        "limit_exceeded",
        { requested: paid, available: outstanding, currency },
        (asked, owed) => `${asked} is more than the ${owed} that is owed.`,
      );
    }
    await refuseIfBeingRefunded(tx, payable.subjectId);
    const { source, effectiveOn } = await readBankPayment(tx, currency, {
      bankAccountId: input.bankAccountId,
      day: input.paidOn,
      dayField: "paidOn",
    });
    await book(tx, payable, { event: "refund_paid_out", source, effectiveOn, amount: paid, subjectId: payable.id });
    await strikeOff(tx, [payable], paid);
    const summary = `Recorded a payout of ${displayMoney(paid, currency)}${input.reference ? `, reference ${input.reference}` : ""}.`;
    await audit(tx, {
      action: "refund_payable.paid_out",
      summary,
      subjectId: payable.id,
      customerId: payable.customerId,
    });
    return viewPayable((await loadPayable(tx, payable.id)).row);
  });
}
