import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { database } from "@/db/client";
import { payments } from "@/db/schema/payments";
import { DAY, MINUTE } from "@/server/kit/calendar";
import { api } from "@/testing/api";
import {
  chargesOf,
  deliver,
  double,
  inStripeMode,
  paymentOf,
  refOf,
  reread,
  sweepAfter,
  useStripe,
  walletWithMethod,
} from "@/testing/stripe-double/stripe-mode";
import { balance, documentsOf, invoiceFor, topUp, walletWith } from "@/testing/wallets";

await inStripeMode();

const OPEN = "POST /v1/payment_intents";
const CONFIRM = "POST /v1/payment_intents/:id/confirm";
const SESSION = "POST /v1/checkout/sessions";

// The SDK tries twice, so a fault has to come twice to get through to Coffer.
const FAULTS = [
  ["lost request", "lost request"],
  ["lost answer", "lost answer"],
  ["429"],
  ["500 before"],
  ["500 after"],
];

async function expectOneCharge(wallet) {
  expect(double.unmetFaults()).toEqual([]);
  expect(chargesOf(wallet)).toHaveLength(1);
  expect(await balance(wallet)).toBe("20.00");
  expect(await documentsOf(wallet)).toMatchObject([{ kind: "receipt" }]);
}

async function chargeMeeting(request, faults, behaviour = "succeeds") {
  const wallet = await walletWithMethod(behaviour);
  double.plan(request, ...faults);
  return { wallet, top: await topUp(wallet, "charge", "20.00") };
}

async function expectEnded(top, outcome) {
  await deliver();
  expect(await reread(top)).toMatchObject(outcome);
  expect((await paymentOf(top)).checkAt).toBeNull();
}

test.each([
  ["500", "JPY", 500],
  ["1000", "ISK", 100000],
  ["1.230", "KWD", 1230],
  ["500.00", "MGA", 500],
  ["175.50", "HUF", 17550],
])("%s %s is sent as %i, and credited as it was asked for", async (amount, currency, sent) => {
  const wallet = await walletWithMethod("succeeds", { currency });
  const [charged, hosted] = [await topUp(wallet, "charge", amount), await topUp(wallet, "checkout", amount)];
  double.completePage(hosted.actionUrl, "succeeds");
  await deliver();
  for (const top of [charged, hosted]) {
    expect(double.intentOf(await refOf(top))).toMatchObject({ amount: sent, currency: currency.toLowerCase() });
    expect(await reread(top)).toMatchObject({ status: "completed", amount });
  }
});

test.each([
  ["5000", "UGX", /UGX cannot/],
  ["1.234", "KWD", /multiple of/],
  ["500.50", "MGA", /multiple of/],
])("%s %s is refused", async (amount, currency, cause) => {
  const path = `/wallets/${(await walletWith(null, { currency })).id}/top-ups`;
  expect((await api.refused("POST", path, { method: "checkout", amount })).detail).toMatch(cause);
});

test.each([
  ["10000.00", "EUR", ["card", "sepa_debit"]],
  ["10000.01", "EUR", ["card"]],
  ["20.00", "USD", ["card"]],
])("%s %s can be paid by %o", async (amount, currency, types) => {
  const top = await topUp(await walletWith(null, { currency }), "checkout", amount);
  expect(double.find(await refOf(top)).allowed_payment_method_types).toEqual(types);
});

test.each([OPEN, CONFIRM].flatMap((request) => FAULTS.map((faults) => [request, faults])))(
  "%s meets %o, Stripe forgets its keys and no message comes: one charge",
  async (request, faults) => {
    const { wallet } = await chargeMeeting(request, faults);
    double.forgetKeys();
    await sweepAfter(2 * MINUTE);
    await expectOneCharge(wallet);
  },
);

test.each(FAULTS.map((faults) => [faults]))(
  "a declined card is tried once, though confirming meets %o",
  async (faults) => {
    const { wallet, top } = await chargeMeeting(CONFIRM, faults, "declines");
    await sweepAfter(2 * MINUTE);
    await expectEnded(top, { status: "failed", failureReason: "Your card was declined." });
    expect(chargesOf(wallet)).toHaveLength(1);
  },
);

test.each(
  [SESSION, "POST /v1/customers", "POST /v1/customers/:id"].flatMap((request) =>
    FAULTS.map((faults) => [request, faults]),
  ),
)("%s meets %o and the customer is renamed: checkout still opens and is paid once", async (request, faults) => {
  const wallet = await walletWith();
  double.plan(request, ...faults);
  const top = await topUp(wallet, "checkout", "20.00");
  await api.patch(`/customers/${wallet.customerId}`, { name: "Example plc" });
  await sweepAfter(2 * MINUTE);
  double.completePage((await reread(top)).actionUrl, "succeeds");
  await deliver();
  await expectOneCharge(wallet);
});

test("an answer that never comes is waited for no longer than the time-out", async () => {
  await expectOneCharge((await chargeMeeting(CONFIRM, ["hang"])).wallet);
});

test("a message credits a charge whose answer was lost", async () => {
  const { wallet, top } = await chargeMeeting(CONFIRM, ["lost answer", "lost answer"]);
  expect(top.status).toBe("pending");
  await deliver();
  await expectOneCharge(wallet);
});

test("a charge whose answer was lost is found days later", async () => {
  const { wallet } = await chargeMeeting(CONFIRM, ["lost answer", "lost answer"]);
  double.forgetKeys();
  await sweepAfter(3 * DAY);
  await expectOneCharge(wallet);
});

test.each([OPEN, CONFIRM])(
  "a job runs again while %s is slow, and shares no key with it: one charge",
  async (request) => {
    const runAgain = async () => {
      await sweepAfter(2 * MINUTE);
      double.forgetKeys();
    };
    const { wallet, top } = await chargeMeeting(request, [runAgain]);
    expect(top.status).toBe("completed");
    await expectOneCharge(wallet);
  },
);

test.each([OPEN, CONFIRM])(
  "an attempt that was stuck at %s is not charged once cancelled, or a day late",
  async (request) => {
    const [cancelled, late] = [await chargeMeeting(request, ["429"]), await chargeMeeting(request, ["429"])];
    await api.post(`/top-ups/${cancelled.top.id}/cancel`);
    await sweepAfter(DAY);
    for (const { wallet, top } of [cancelled, late]) {
      await expectEnded(top, { status: "cancelled" });
      expect(chargesOf(wallet)).toEqual([]);
    }
  },
);

test("an attempt that is cancelled while its intent is being opened is never confirmed", async () => {
  const cancel = async () => {
    const [payment] = await database().select().from(payments).where(eq(payments.status, "created"));
    await api.post(`/top-ups/${payment.topUpId}/cancel`);
  };
  const { wallet, top } = await chargeMeeting(OPEN, [cancel]);
  await expectEnded(top, { status: "cancelled" });
  expect(chargesOf(wallet)).toEqual([]);
});

test.each([OPEN, CONFIRM])("a method that is detached before %s fails the top-up for good", async (request) => {
  const { top } = await chargeMeeting(request, [
    () => Object.assign(double.all("payment_method")[0], { customer: null }),
  ]);
  await expectEnded(top, { status: "failed", failureReason: expect.stringMatching(/can no longer be used/) });
});

test("a wrong secret key fails the top-up for good", async () => {
  useStripe({ secretKey: "sk_test_other" });
  const top = await topUp(await walletWith(), "checkout", "20.00");
  await expectEnded(top, { status: "failed", failureReason: "The payment provider is not set up correctly." });
});

test("an email address that Stripe refuses does not keep a customer from paying", async () => {
  const wallet = await walletWith();
  await api.patch(`/customers/${wallet.customerId}`, { email: "zoë@example.com" });
  expect((await topUp(wallet, "checkout", "20.00")).actionUrl).toMatch(/^https:\/\/checkout\.test/);
});

test("cancelling a checkout expires its page, unless the payment wins the race", async () => {
  const wallet = await walletWith();
  const [left, paid] = [await topUp(wallet, "checkout", "5.00"), await topUp(wallet, "checkout", "20.00")];
  expect((await api.post(`/top-ups/${left.id}/cancel`)).status).toBe("cancelled");
  expect(double.find(await refOf(left)).status).toBe("expired");
  double.plan("POST /v1/checkout/sessions/:id/expire", () => double.completePage(paid.actionUrl, "succeeds"));
  expect((await api.post(`/top-ups/${paid.id}/cancel`)).status).toBe("completed");
  await expectOneCharge(wallet);
});

test("the rest of an invoice is charged to the saved card", async () => {
  const wallet = await walletWithMethod("succeeds");
  const invoice = await invoiceFor(wallet, "80.00");
  await deliver();
  expect(await api.get(`/invoices/${invoice.id}`)).toMatchObject({
    status: "paid",
    payments: [{ source: "charge", amount: "80.00" }],
  });
  expect(chargesOf(wallet)).toHaveLength(1);
});
