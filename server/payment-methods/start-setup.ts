import { eq } from "drizzle-orm";
import { z } from "zod";
import { paymentMethodSetups } from "@/db/schema/payments";
import { type Context, momentOf } from "@/server/context/context";
import { transactThen } from "@/server/context/transact";
import { lockCustomer } from "@/server/customers/load";
import { authorizeOwner } from "@/server/kit/actor";
import { id, out } from "@/server/kit/fields";
import { newId } from "@/server/kit/ids";
import { LIMITS } from "@/server/kit/limits";
import { log } from "@/server/kit/log";
import { Refusal } from "@/server/kit/refusal";
import { runtime } from "@/server/kit/runtime";
import { admitCardAttempt } from "@/server/payments/card-attempts";
import { provider } from "@/server/payments/current-provider";
import { providerCustomer } from "@/server/payments/provider-customer";
import { paymentFields, requireOwnReturn } from "@/server/payments/start-payment";
import { methodsOf } from "./load";

export const startSetupInput = z.strictObject({ customerId: id, returnUrl: paymentFields.returnUrl });

export const setupView = z
  .object({
    id: out.id,
    actionUrl: z.string().describe("The provider's page, where the customer enters their details."),
  })
  .meta({ id: "PaymentMethodSetup" });

type SetupView = z.output<typeof setupView>;

async function openPage(ctx: Context, customerId: string, setupId: string): Promise<SetupView> {
  try {
    const { ref, actionUrl } = await provider().startSetup({
      key: setupId,
      customerRef: await providerCustomer(ctx, customerId),
      currency: (await momentOf(ctx)).settings.defaultCurrency,
      returnUrl: `${runtime().publicUrl}/pay/return/${setupId}`,
    });
    await ctx.db.update(paymentMethodSetups).set({ providerRef: ref }).where(eq(paymentMethodSetups.id, setupId));
    return { id: setupId, actionUrl };
  } catch (error) {
    log.error({ err: error, setupId }, "The provider did not open a set-up page");
    throw new Refusal("provider_unavailable", "The payment provider did not answer. Try again shortly.", {
      retryAfterSeconds: 5,
    });
  }
}

/** Starts saving a payment method on the provider's page, with no payment. */
export async function startSetup(ctx: Context, input: z.output<typeof startSetupInput>): Promise<SetupView> {
  authorizeOwner(ctx.actor, "customers");
  provider();
  requireOwnReturn(ctx.actor, input.returnUrl);
  return transactThen<SetupView>(
    ctx,
    async (tx) => {
      const customer = await lockCustomer(tx, input.customerId);
      if ((await methodsOf(tx, customer.id)).length >= LIMITS.paymentMethods) {
        throw new Refusal(
          "limit_exceeded",
          `At most ${LIMITS.paymentMethods} payment methods can be saved. Remove one first.`,
        );
      }
      const setupId = newId();
      await admitCardAttempt(tx, setupId);
      await tx.db.insert(paymentMethodSetups).values({ ...input, id: setupId, createdAt: tx.now });
      return { id: setupId, actionUrl: "" };
    },
    (after, setup) => openPage(after, input.customerId, setup.id),
  );
}
