import { describe, expect, test } from "vitest";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { fynn } from "@/server/rest/fynn/api";
import { deliver, double, inStripeMode, reread } from "@/testing/stripe-double/stripe-mode";
import { clientOf, statusesOf, tokenFor } from "@/testing/vendors";
import { addCard, asCustomer, invoiceFor, passDays, times, topUp, walletWith } from "@/testing/wallets";

await inStripeMode();

const start = (as, wallet, method, key) =>
  as.send("POST", `/wallets/${wallet.id}/top-ups`, { method, amount: "1" }, key);

const setUp = (as, { customerId }) => as.send("POST", `/customers/${customerId}/payment-method-setups`);

describe("with the sandbox provider", () => {
  async function holderOf(card, address) {
    setRuntime({ ...runtime(), payments: "sandbox" });
    const wallet = await walletWith(null, { card });
    return { wallet, customer: await asCustomer(wallet, address) };
  }

  test("ten tries that come to nothing close every way to the provider for an hour, to the customer alone", async () => {
    const { wallet, customer } = await holderOf("declines");
    const invoice = await invoiceFor(wallet, "5.00");
    const pay = (source) => customer.send("POST", `/invoices/${invoice.id}/payments`, { source });
    const first = await start(customer, wallet, "charge", "first");
    await times(3, () => start(customer, wallet, "charge", "first"));
    expect([(await pay("charge")).status, (await setUp(customer, wallet)).status]).toEqual([200, 201]);
    const raced = await times(12, () => start(customer, wallet, "charge"));
    expect(statusesOf(raced)).toEqual([...Array(7).fill(201), ...Array(5).fill(429)]);

    await passDays(1 / 48);
    const refused = await start(customer, wallet, "checkout");
    expect(refused.body.detail).toMatch(
      /^Too many payments failed or were left unfinished. Try again in \d\d minutes.$/,
    );
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(1500);
    expect(Number(refused.headers.get("retry-after"))).toBeLessThanOrEqual(1800);
    const asked = { customerId: wallet.customerId, amount: 1, currencyCode: "EUR" };
    const byFynn = await clientOf(fynn, await tokenFor(wallet)).send("POST", "/top-up", asked);
    const others = [await pay("charge"), await pay("checkout"), await setUp(customer, wallet), byFynn];
    expect(statusesOf(others)).toEqual([429, 429, 429, 429]);
    expect((await start(customer, wallet, "charge", "first")).body).toEqual(first.body);
    expect((await topUp(wallet, "checkout", "1.00")).status).toBe("pending");

    await passDays(1 / 48);
    expect((await start(customer, wallet, "checkout")).status).toBe(201);
  });

  test("payments that go through never count, and do not make up for those that failed", async () => {
    const { wallet, customer } = await holderOf("declines");
    await times(9, () => start(customer, wallet, "charge"));
    await addCard(wallet, "succeeds");
    for (let paid = 0; paid < 11; paid++)
      expect((await start(customer, wallet, "charge")).body.status).toBe("completed");
    await addCard(wallet, "declines");
    expect(statusesOf(await times(2, () => start(customer, wallet, "charge")))).toEqual([201, 429]);
  });

  test("one network gets fifty tries over all its customers", async () => {
    const holders = await times(6, (index) => holderOf(undefined, `2001:db8::${index}:1`));
    const tries = await times(54, (index) => setUp(holders[index % 6].customer, holders[index % 6].wallet));
    expect(tries.filter(({ status }) => status === 201)).toHaveLength(50);
    const [{ wallet, customer }] = holders;
    expect((await setUp(customer, wallet)).status).toBe(429);
    expect((await setUp(await asCustomer(wallet, "2001:db8:0:1::1"), wallet)).status).toBe(201);
  });
});

test("each card declined on one of Stripe's pages counts once, and at the limit the customer's pages end", async () => {
  const wallet = await walletWith();
  const customer = await asCustomer(wallet);
  const [{ body: top }, { body: setup }] = [await start(customer, wallet, "checkout"), await setUp(customer, wallet)];
  for (let tried = 0; tried < 5; tried++) double.completePage(top.actionUrl, "declines");
  for (let tried = 0; tried < 4; tried++) double.failSetup(setup.actionUrl);
  await deliver();
  expect((await reread(top)).status).toBe("pending");

  double.failSetup(setup.actionUrl);
  await deliver();
  expect((await reread(top)).status).toBe("cancelled");
  expect(() => double.completePage(top.actionUrl, "succeeds")).toThrow("expired");
  expect(() => double.failSetup(setup.actionUrl)).toThrow("expired");
  expect((await start(customer, wallet, "checkout")).status).toBe(429);
});
