import { eq } from "drizzle-orm";
import { paymentMethodSetups } from "@/db/schema/payments";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { lockCustomer } from "@/server/customers/load";
import { clearCardAttempt } from "@/server/payments/card-attempts";
import { provider } from "@/server/payments/current-provider";
import { saveMethod } from "./save-method";

/** Asks the provider how a set-up ended, and keeps the method. Answers whether one was saved. Safe to repeat. */
export async function finishSetup(ctx: Context, setupId: string): Promise<boolean> {
  const isIt = eq(paymentMethodSetups.id, setupId);
  const [setup] = await ctx.db.select().from(paymentMethodSetups).where(isIt);
  if (!setup?.providerRef) return false;
  if (setup.completedAt) return true;
  const saved = await provider().lookUpSetup(setup.providerRef);
  if (!saved) return false;
  await transact(ctx, async (tx) => {
    await lockCustomer(tx, setup.customerId);
    await saveMethod(tx, setup.customerId, saved);
    await clearCardAttempt(tx, setupId);
    await tx.db.update(paymentMethodSetups).set({ completedAt: tx.now }).where(isIt);
  });
  return true;
}
