import { createHmac } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { afterAll, beforeEach } from "vitest";
import { database } from "@/db/client";
import { payments } from "@/db/schema/payments";
import { settings } from "@/db/schema/settings";
import { runSweep } from "@/server/due-work/run-due-work";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { sweepPayments } from "@/server/payments/sweep-payments";
import { restApp } from "@/server/rest/app";
import { api } from "../api";
import { walletWith } from "../wallets";
import { startStripeDouble } from "./server";

const SECRETS = { secretKey: "sk_test_sample", webhookSecret: "whsec_sample" };

export let double: Awaited<ReturnType<typeof startStripeDouble>>;

export const useStripe = (changes) =>
  setRuntime({ ...runtime(), payments: "stripe", stripe: { ...SECRETS, testPort: double.port, ...changes } });

/** Puts every test of the file in Stripe mode, with a new double in Stripe's place. */
export async function inStripeMode() {
  double = await startStripeDouble(SECRETS.secretKey);
  beforeEach(async () => {
    useStripe();
    double.recover();
    double.events.length = 0;
    // A sweep in one test must not pick up what an earlier one left.
    await database().update(payments).set({ checkAt: null });
  });

  afterAll(double.stop);
}

export function sign(body, { secret = SECRETS.webhookSecret, ageSeconds = 0 } = {}) {
  const time = Math.floor(Date.now() / 1000) - ageSeconds;
  return `t=${time},v1=${createHmac("sha256", secret).update(`${time}.${body}`).digest("hex")}`;
}

export const postWebhook = async (body, signature) =>
  (await restApp.request("/api/stripe/webhook", { method: "POST", body, headers: { "stripe-signature": signature } }))
    .status;

export function send(event) {
  const body = JSON.stringify(event, null, 2);
  return postWebhook(body, sign(body));
}

/** Sends the waiting events as badly as Stripe may: newest first, each three times at once. */
export async function deliver() {
  for (const event of double.events.splice(0).reverse()) {
    const statuses = await Promise.all([event, event, event].map(send));
    if (statuses.some((status) => status !== 200)) throw new Error(`${event.type} was answered with ${statuses}`);
  }
}

export async function sweepAfter(milliseconds) {
  await database()
    .update(settings)
    .set({ clockOffsetMs: sql`${settings.clockOffsetMs} + ${milliseconds}` });
  await runSweep(sweepPayments);
}

/** A new customer's wallet, with a method that was saved on Stripe's page. */
export async function walletWithMethod(behaviour, terms) {
  const wallet = await walletWith(null, terms);
  double.completePage((await api.post(`/customers/${wallet.customerId}/payment-method-setups`)).actionUrl, behaviour);
  await deliver();
  return wallet;
}

export const paymentOf = async (top) =>
  (await database().select().from(payments).where(eq(payments.topUpId, top.id)))[0];

export const refOf = async (top) => (await paymentOf(top)).providerRef;

export const reread = (top) => api.get(`/top-ups/${top.id}`);

/** Every time that Stripe went to the bank of the wallet's owner, whether or not it got the money. */
export const chargesOf = (wallet) =>
  double.all("charge", (charge) => double.find(charge.customer).metadata.coffer_customer === wallet.customerId);
