import { randomUUID } from "node:crypto";
import { beforeEach, describe, expect, test } from "vitest";
import { parseAmount } from "@/server/kit/money";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { double, inStripeMode, useStripe } from "@/testing/stripe-double/stripe-mode";
import { provider } from "./current-provider";
import { issueCard, moveIntent, outcomeOf } from "./sandbox/records";

await inStripeMode();

// What every provider promises. Each comes with the ways in which a customer and a bank act on it.

const lastPart = (url) => url.split("/").pop();

const SANDBOX = {
  name: "the sandbox",
  use: () => setRuntime({ ...runtime(), payments: "sandbox" }),
  async completePage(url, behaviour, { paying }) {
    const outcome = paying ? await outcomeOf(behaviour) : { status: "succeeded" };
    await moveIntent(lastPart(url), ["requires_action"], {
      ...outcome,
      cardRef: (await issueCard(behaviour)).providerRef,
    });
  },
  answerBank: (url, passes) =>
    moveIntent(lastPart(url), ["requires_action"], { status: passes ? "succeeded" : "failed" }),
  settleDebit: (ref) => moveIntent(ref, ["processing"], { status: "succeeded" }),
  bounceDebit: (ref) => moveIntent(ref, ["processing"], { status: "failed" }),
};

describe.each([SANDBOX, { ...double, name: "Stripe", use: useStripe }])("$name", (outside) => {
  const returnUrl = "http://coffer.test/back";
  const [amount, currency] = [parseAmount("20"), "EUR"];
  let customerRef = "";

  beforeEach(async () => {
    outside.use();
    customerRef = await provider().createCustomer({ key: randomUUID(), name: "Example Ltd", email: null });
  });

  const startSetup = () => provider().startSetup({ key: randomUUID(), customerRef, currency, returnUrl });

  async function attempt(behaviour, more) {
    const setup = behaviour && (await startSetup());
    if (setup) await outside.completePage(setup.actionUrl, behaviour, { paying: false });
    const claims = [];
    return {
      ...{ key: randomUUID(), amount, currency, returnUrl, description: "Wallet top-up" },
      ...{ customerPresent: true, withdrawn: false, customerRef: async () => customerRef },
      methodRef: setup && (await provider().lookUpSetup(setup.ref)).providerRef,
      async claim(ref) {
        claims.push(ref);
        return claims[0];
      },
      ...more,
    };
  }

  const pay = async (behaviour, more) => provider().pay(await attempt(behaviour, more));

  test("one key makes one customer, even if the name has changed", async () => {
    const key = randomUUID();
    const first = await provider().createCustomer({ key, name: "Example Ltd", email: null });
    expect(await provider().createCustomer({ key, name: "Example plc", email: "a@example.com" })).toBe(first);
  });

  test("a set-up saves nothing until the customer finishes it", async () => {
    const { ref, actionUrl } = await startSetup();
    expect(await provider().lookUpSetup(ref)).toBeNull();
    await outside.completePage(actionUrl, "succeeds", { paying: false });
    const method = await provider().lookUpSetup(ref);
    expect(method).toMatchObject({ type: "card", brand: "Visa", last4: "4242", expiresMonth: 12, expiresYear: 2040 });
    await provider().forgetMethod(method.providerRef);
    await expect(provider().forgetMethod(method.providerRef)).resolves.toBeUndefined();
  });

  describe.each([true, false])("with customerPresent %s", (customerPresent) => {
    test.each([
      ["succeeds", { status: "succeeded" }],
      ["declines", { status: "failed", failureReason: expect.stringMatching(/card was declined/) }],
      ["needs_authentication", { status: "requires_action", actionUrl: expect.stringMatching(/^http/) }],
      ["delayed", { status: "processing" }],
    ])("a method that %s gives one report, however often it is asked for", async (behaviour, outcome) => {
      const request = await attempt(behaviour, { customerPresent });
      const reports = await Promise.all([provider().pay(request), provider().pay(request)]);
      const [{ ref }] = reports;
      reports.push(await provider().pay({ ...request, ref }), await provider().lookUp(ref));
      for (const report of reports)
        expect(report).toMatchObject({ ...outcome, key: request.key, ref, amount, currency, reversals: [] });
    });
  });

  test.each([
    ["succeeds", "succeeded", "card"],
    ["delayed", "processing", "direct_debit"],
  ])("a hosted page paid with a method that %s is %s, and saves it for later", async (behaviour, status, type) => {
    const opened = await pay();
    expect(opened).toMatchObject({ status: "requires_action", amount, currency });
    await outside.completePage(opened.actionUrl, behaviour, { paying: true });
    const report = await provider().lookUp(opened.ref);
    expect(report).toMatchObject({ status, amount, method: { type } });
    expect((await pay(undefined, { methodRef: report.method.providerRef })).status).toBe(status);
  });

  test.each([
    [true, "succeeded"],
    [false, "failed"],
  ])("authentication that passes (%s) ends as %s", async (passes, status) => {
    const { ref, actionUrl } = await pay("needs_authentication");
    await outside.answerBank(actionUrl, passes);
    expect((await provider().lookUp(ref)).status).toBe(status);
  });

  test.each([
    ["settleDebit", "succeeded"],
    ["bounceDebit", "failed"],
  ])("after %s a debit has %s", async (act, status) => {
    const { ref } = await pay("delayed");
    await outside[act](ref);
    expect((await provider().lookUp(ref)).status).toBe(status);
  });

  test.each([
    [undefined, "cancelled"],
    ["needs_authentication", "cancelled"],
    ["delayed", "processing"],
    ["succeeds", "succeeded"],
  ])("cancelling a payment by %s, twice, leaves it %s", async (behaviour, status) => {
    const { ref } = await pay(behaviour);
    expect([(await provider().cancel(ref)).status, (await provider().cancel(ref)).status]).toEqual([status, status]);
  });

  test("each refund is reported once, by its own key and amount", async () => {
    const { ref } = await pay("succeeds");
    const refunds = ["10", "5", "1"].map((each) => ({ key: randomUUID(), amount: parseAmount(each) }));
    for (const refund of [...refunds, ...refunds]) await provider().refund({ ...refund, paymentRef: ref, currency });
    expect((await provider().lookUp(ref)).reversals).toMatchObject(
      refunds.map((refund) => ({ ...refund, kind: "refund", status: "taken" })),
    );
  });
});
