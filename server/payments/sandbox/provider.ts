import { eq } from "drizzle-orm";
import { database } from "@/db/client";
import { sandboxIntents, sandboxReversals } from "@/db/schema/sandbox";
import { required } from "@/server/kit/refusal";
import type { PaymentProvider } from "../provider";
import { addressOf, cardOf, findIntent, moveIntent, newRef, newReversalRef, outcomeOf, reportOn } from "./records";

/** Opens an intent, or finds the one that this key opened before. */
async function openIntent(values: Omit<typeof sandboxIntents.$inferInsert, "ref">): Promise<string> {
  await database()
    .insert(sandboxIntents)
    .values({ ...values, ref: newRef("intent") })
    .onConflictDoNothing();
  const [intent] = await database().select().from(sandboxIntents).where(eq(sandboxIntents.key, values.key));
  return required(intent, "sandbox intent").ref;
}

export const sandboxProvider: PaymentProvider = {
  createCustomer: async ({ key }) => `customer_${key}`,

  async pay({ key, methodRef, amount, currency, returnUrl }) {
    const outcome = methodRef
      ? await outcomeOf((await cardOf(methodRef)).behaviour)
      : ({ status: "requires_action" } as const);
    return reportOn(await openIntent({ ...outcome, key, cardRef: methodRef, amount, currency, returnUrl }));
  },

  lookUp: reportOn,

  async cancel(ref) {
    await moveIntent(ref, ["requires_action"], { status: "cancelled" });
    return reportOn(ref);
  },

  async refund({ key, paymentRef, amount }) {
    await database()
      .insert(sandboxReversals)
      .values({ ref: newReversalRef(), key, intentRef: paymentRef, kind: "refund", status: "taken", amount })
      .onConflictDoNothing();
    return reportOn(paymentRef);
  },

  async startSetup({ key, returnUrl }) {
    const ref = await openIntent({ key, status: "requires_action", returnUrl });
    return { ref, actionUrl: addressOf(ref) };
  },

  async lookUpSetup(ref) {
    const intent = await findIntent(ref);
    return intent?.status === "succeeded" && intent.cardRef ? (await cardOf(intent.cardRef)).method : null;
  },

  cancelSetup: (ref) => moveIntent(ref, ["requires_action"], { status: "cancelled" }),

  // A test card is worth nothing, and payments that were made with it still name it.
  forgetMethod: async () => {},
};
