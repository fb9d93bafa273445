import { expect, test } from "vitest";
import { database } from "@/db/client";
import { settings } from "@/db/schema/settings";
import { api } from "@/testing/api";
import { inStripeMode } from "@/testing/stripe-double/stripe-mode";
import { walletWith } from "@/testing/wallets";
import { keepStripeMode } from "./keep-mode";

await inStripeMode();

const startWith = (key) => keepStripeMode(database(), key);

test("the kind of key may change until a customer is known to Stripe, and then only the key", async () => {
  const { customerId } = await walletWith("5");
  for (const key of ["sk_test_one", "sk_live_one", "sk_test_one"]) await startWith(key);
  await api.post(`/customers/${customerId}/payment-method-setups`);

  await expect(startWith("sk_live_one")).rejects.toThrow("its test payments would count as real");
  await startWith("rk_test_another");

  // As a database that was stored before the kind was kept.
  await database().update(settings).set({ stripeMode: null });
  await startWith("rk_live_one");
  await expect(startWith("sk_test_one")).rejects.toThrow("test cards would buy real credit");
  await startWith("sk_live_another");
});
