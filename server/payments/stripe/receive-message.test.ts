import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database } from "@/db/client";
import { LIMITS } from "@/server/kit/limits";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { api } from "@/testing/api";
import {
  deliver,
  double,
  inStripeMode,
  paymentOf,
  postWebhook,
  refOf,
  reread,
  send,
  sign,
  walletWithMethod,
} from "@/testing/stripe-double/stripe-mode";
import { balance, documentsOf, topUp, walletWith } from "@/testing/wallets";
import { returnFromProvider } from "../return-from-provider";

await inStripeMode();

async function checkout(...behaviours) {
  const wallet = await walletWith();
  const top = await topUp(wallet, "checkout", "20.00");
  for (const behaviour of behaviours) double.completePage(top.actionUrl, behaviour);
  return { wallet, top };
}

async function expectOneCredit(wallet) {
  expect(await balance(wallet)).toBe("20.00");
  expect(await documentsOf(wallet)).toMatchObject([{ kind: "receipt" }]);
}

const eventOf = (type) => double.events.find((event) => event.type === type);
const methodsOf = async (wallet) => (await api.get(`/customers/${wallet.customerId}/payment-methods`)).items;

test("the success message arrives three times: one credit, one receipt, one saved card", async () => {
  const { wallet } = await checkout("succeeds");
  await deliver();
  await expectOneCredit(wallet);
  expect(await methodsOf(wallet)).toMatchObject([{ label: "Visa ending in 4242", isDefault: true }]);
});

test("the browser returns as the message arrives: one credit, one receipt", async () => {
  const { wallet, top } = await checkout("succeeds");
  const [returned] = await Promise.all([returnFromProvider((await paymentOf(top)).id), deliver()]);
  expect(returned.outcome).toBe("succeeded");
  await expectOneCredit(wallet);
});

test("a decline on the page fails nothing, and its message after the success changes nothing", async () => {
  const { wallet, top } = await checkout("declines");
  const failure = eventOf("payment_intent.payment_failed");
  await deliver();
  expect(await reread(top)).toMatchObject({ status: "pending", actionUrl: top.actionUrl });
  double.completePage(top.actionUrl, "succeeds");
  await deliver();
  expect(await send(failure)).toBe(200);
  expect(await reread(top)).toMatchObject({ status: "completed", failureReason: null });
  await expectOneCredit(wallet);
});

test.each([
  ["settleDebit", { status: "completed" }, "20.00"],
  ["bounceDebit", { status: "failed", failureReason: "The account has too little money." }, "0.00"],
])("checkout with a debit that is still unpaid gives nothing until %s", async (act, outcome, left) => {
  const { wallet, top } = await checkout("delayed");
  await deliver();
  expect([(await reread(top)).status, await balance(wallet)]).toEqual(["pending", "0.00"]);
  expect(await methodsOf(wallet)).toMatchObject([{ type: "direct_debit", label: "SEPA debit ending in 3000" }]);
  double[act](await refOf(top));
  await deliver();
  expect([await reread(top), await balance(wallet)]).toMatchObject([outcome, left]);
});

test("handling a message fails half-way, or Stripe is down: the next delivery credits", async () => {
  const { wallet } = await checkout("succeeds");
  const event = eventOf("checkout.session.completed");
  await database().execute(sql`alter table documents add constraint planted check (false) not valid`);
  const halfWay = await send(event);
  await database().execute(sql`alter table documents drop constraint planted`);
  double.plan("GET /v1/checkout/sessions/:id", "429");
  expect([halfWay, await send(event), await balance(wallet)]).toEqual([500, 500, "0.00"]);
  expect(await send(event)).toBe(200);
  await expectOneCredit(wallet);
});

test("a message that is unsigned, wrongly signed, old, altered or too large is refused", async () => {
  const { wallet } = await checkout("succeeds");
  const body = JSON.stringify(eventOf("checkout.session.completed"));
  const huge = body + " ".repeat(LIMITS.bodyBytes);
  expect([
    await postWebhook(body, ""),
    await postWebhook(body, sign(body, { secret: "whsec_other" })),
    await postWebhook(body, sign(body, { ageSeconds: 301 })),
    await postWebhook(`${body} `, sign(body)),
    await postWebhook("{", sign("{")),
    await postWebhook(huge, sign(huge)),
  ]).toEqual([400, 400, 400, 400, 400, 413]);
  expect(await balance(wallet)).toBe("0.00");
});

test("what is not this Coffer's is accepted and ignored, even with its metadata", async () => {
  const { wallet, top } = await checkout();
  const paid = { status: "succeeded", amount: 2000, amount_received: 2000, currency: "eur" };
  for (const coffer_payment of [undefined, "order 7", crypto.randomUUID(), (await paymentOf(top)).id]) {
    const intent = double.add("pi", "payment_intent", { ...paid, metadata: { coffer_payment } });
    double.emit("payment_intent.succeeded", intent);
    double.withdraw(double.warn(intent.id));
  }
  double.emit("checkout.session.completed", {
    object: "checkout.session",
    metadata: { coffer_setup: crypto.randomUUID() },
  });
  double.emit("refund.created", { object: "refund", payment_intent: null });
  double.emit("refund.created", { object: "refund", payment_intent: double.newId("pi") });
  double.emit("balance.available", { object: "balance" });
  await deliver();
  expect([(await reread(top)).status, await balance(wallet)]).toEqual(["pending", "0.00"]);
});

test.each([{ amount_received: 1999 }, { currency: "usd" }])(
  "a payment that Stripe has with %o is not credited",
  async (other) => {
    const { wallet, top } = await checkout("succeeds");
    Object.assign(double.intentOf(await refOf(top)), other);
    await deliver();
    expect([(await reread(top)).status, await balance(wallet)]).toEqual(["pending", "0.00"]);
  },
);

test("a set-up is finished by its message, and removing the method detaches it", async () => {
  const wallet = await walletWithMethod("succeeds");
  const methods = await methodsOf(wallet);
  expect(methods).toHaveLength(1);
  await api.delete(`/payment-methods/${methods[0].id}`);
  expect(double.all("payment_method")[0].customer).toBeNull();
});

test.each(["sandbox", "none"])("with payments set to %s there is no webhook", async (payments) => {
  setRuntime({ ...runtime(), payments });
  expect(await postWebhook("{}", sign("{}"))).toBe(404);
});
