import { and, eq, inArray, isNull, sql } from "drizzle-orm";
import { cardAttempts, paymentMethodSetups, payments } from "@/db/schema/payments";
import { type Context, momentOf } from "@/server/context/context";
import { secondsLockedOut } from "./card-attempts";
import { provider } from "./current-provider";
import { pursuePayments } from "./pursue-payment";

/** Ends every page of the provider's that the customer opened and could still try a card on. */
async function closePages(ctx: Context, customerId: string): Promise<void> {
  const theirs = ctx.db
    .select({ id: cardAttempts.id })
    .from(cardAttempts)
    .where(eq(cardAttempts.customerId, customerId));
  await pursuePayments(ctx, and(inArray(payments.id, theirs), eq(payments.hosted, true)), { cancel: true });
  const unfinished = and(inArray(paymentMethodSetups.id, theirs), isNull(paymentMethodSetups.completedAt));
  for (const { providerRef } of await ctx.db.select().from(paymentMethodSetups).where(unfinished)) {
    if (providerRef) await provider().cancelSetup(providerRef);
  }
}

/** Counts a card that was declined for a payment or a set-up, whose page may stay open for another. Safe to repeat. */
export async function noteDecline(ctx: Context, attemptId: string, declineRef: string): Promise<void> {
  const moment = await momentOf(ctx);
  const isIt = eq(cardAttempts.id, attemptId);
  await ctx.db
    .update(cardAttempts)
    .set({ declines: sql`array_append(${cardAttempts.declines}, ${declineRef})`, lastTriedAt: moment.now })
    .where(and(isIt, sql`${declineRef} <> all(${cardAttempts.declines})`));
  const [attempt] = await ctx.db.select().from(cardAttempts).where(isIt);
  if (attempt && (await secondsLockedOut(moment, attempt)) > 0) await closePages(ctx, attempt.customerId);
}
