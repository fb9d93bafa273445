import { isNotNull } from "drizzle-orm";
import type { Database } from "@/db/client";
import { customers } from "@/db/schema/customers";
import { settings } from "@/db/schema/settings";
import { Refusal, required } from "@/server/kit/refusal";
import { isTestKey } from "./keys";

const OTHER_MODE = {
  test: "This database has been used with a Stripe test key, and its test payments would count as real. Set STRIPE_SECRET_KEY to a test key, or use another COFFER_DATA_DIR or DATABASE_URL.",
  live: "This database has been used with a live Stripe key, and test cards would buy real credit. Set STRIPE_SECRET_KEY to a live key, or use another COFFER_DATA_DIR or DATABASE_URL.",
};

/** A database keeps to test keys or to live ones, from when its first customer is introduced to Stripe. */
export async function keepStripeMode(db: Database, secretKey: string): Promise<void> {
  const stripeMode = isTestKey(secretKey) ? "test" : "live";
  const before = required((await db.select().from(settings))[0], "settings").stripeMode;
  if (before === stripeMode) return;
  if (before && (await db.$count(customers, isNotNull(customers.providerRef))) > 0)
    throw new Refusal("invalid_state", OTHER_MODE[before]);
  await db.update(settings).set({ stripeMode });
}
