import { eq } from "drizzle-orm";
import { paymentMethodSetups, payments } from "@/db/schema/payments";
import { topUps } from "@/db/schema/top-ups";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { id } from "@/server/kit/fields";
import { runtime } from "@/server/kit/runtime";
import { finishSetup } from "@/server/payment-methods/finish-setup";
import type { Payment } from "./provider";
import { pursuePayments } from "./pursue-payment";

export interface ProviderReturn {
  outcome: Payment["status"] | "saved" | "not_saved";
  /** Where whoever started it wants the browser to go next, with `outcome` and any `topUpId` or `invoiceId` added. */
  returnUrl: string | null;
  /** What a payment was for, if it is the visitor's own. */
  own?: { topUpId: string | null; invoiceId: string | null; walletId: string | null };
}

function onward(outcome: ProviderReturn["outcome"], address: string | null, ids: Record<string, string | null> = {}) {
  if (!address) return { outcome, returnUrl: null };
  const url = new URL(address, runtime().publicUrl);
  for (const [name, value] of Object.entries({ outcome, ...ids })) if (value) url.searchParams.set(name, value);
  return { outcome, returnUrl: url.href };
}

/**
 * A browser is back from the provider's page, with the id of a payment or of a card set-up. It may have no session and
 * proves nothing, so this only asks the provider for the truth, and tells no name or amount.
 */
export async function returnFromProvider(given: string, customerId?: string): Promise<ProviderReturn | null> {
  const { data: key } = id.safeParse(given);
  if (!key) return null;
  const ctx = contextFor(SYSTEM);
  const [setup] = await ctx.db.select().from(paymentMethodSetups).where(eq(paymentMethodSetups.id, key));
  if (setup) return onward((await finishSetup(ctx, key)) ? "saved" : "not_saved", setup.returnUrl);
  await pursuePayments(ctx, eq(payments.id, key));
  const [found] = await ctx.db
    .select({ payment: payments, walletId: topUps.walletId })
    .from(payments)
    .leftJoin(topUps, eq(topUps.id, payments.topUpId))
    .where(eq(payments.id, key));
  if (!found) return null;
  const { payment, walletId } = found;
  const ids = { topUpId: payment.topUpId, invoiceId: payment.invoiceId };
  const own = payment.customerId === customerId && { own: { ...ids, walletId } };
  return { ...onward(payment.status, payment.returnUrl, ids), ...own };
}
