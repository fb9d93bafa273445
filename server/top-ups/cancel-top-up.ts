import { eq } from "drizzle-orm";
import type { z } from "zod";
import { payments } from "@/db/schema/payments";
import type { Context, Tx } from "@/server/context/context";
import { transactThen } from "@/server/context/transact";
import { loadInvoice } from "@/server/invoices/load";
import { makeVoid } from "@/server/invoices/void-invoice";
import { authorize, authorizeOwner } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { RECEIVABLES } from "@/server/ledger/accounts";
import { revert } from "@/server/ledger/commands/revert";
import { move } from "@/server/ledger/move";
import { pursuePayments, requireStoppable } from "@/server/payments/pursue-payment";
import { saveTopUp, type topUpRef, topUpUnderLock } from "./load";
import { endTopUp } from "./outcomes";
import { partsOf } from "./parts";
import { readTopUp } from "./read";
import { isByCard, type TopUp, type TopUpView } from "./view";

export function advanceCancellation(topUp: TopUp) {
  if (topUp.settledAt) throw new Refusal("invalid_state", "This advance is settled. Revert it instead.");
  const terms = { kind: "advance_cancellation", topUpId: topUp.id, source: RECEIVABLES, cover: "own" } as const;
  return revert(topUp.walletId, { ...partsOf(topUp, topUp.amount), ...terms, earlier: [] });
}

export async function requirePaymentStoppable(tx: Tx, topUpId: string): Promise<void> {
  (await tx.db.select().from(payments).where(eq(payments.topUpId, topUpId))).forEach(requireStoppable);
}

async function cancelAdvance(tx: Tx, topUp: TopUp): Promise<void> {
  await move(tx, advanceCancellation(topUp));
  await saveTopUp(tx, topUp.id, { takenBack: topUp.amount });
  await endTopUp(tx, topUp.id, "cancelled", null);
}

/** A card top-up is `cancelled` only once the provider confirms it. If the payment won the race, it is `completed`. */
export async function cancelTopUp(ctx: Context, { topUpId }: z.output<typeof topUpRef>): Promise<TopUpView> {
  authorizeOwner(ctx.actor, "money");
  const work = async (tx: Tx) => {
    const topUp = await topUpUnderLock(tx, topUpId);
    if (!isByCard(topUp)) authorize(tx.actor, "money");
    if (topUp.method === "advance" && topUp.status === "completed") await cancelAdvance(tx, topUp);
    else if (topUp.status !== "pending")
      throw new Refusal("invalid_state", `This top-up is ${topUp.status}, and cannot be cancelled.`);
    else if (topUp.invoiceId) await makeVoid(tx, await loadInvoice(tx, topUp.invoiceId));
    else await requirePaymentStoppable(tx, topUpId);
    return readTopUp(tx, topUpId);
  };
  return transactThen(ctx, work, async (after, { invoiceId }) => {
    await pursuePayments(after, invoiceId ? eq(payments.invoiceId, invoiceId) : eq(payments.topUpId, topUpId), {
      cancel: true,
    });
    return readTopUp(after, topUpId);
  });
}
