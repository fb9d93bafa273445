import { expect, test } from "vitest";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { accountsOf } from "@/testing/accounts";
import { api } from "@/testing/api";
import {
  addCard,
  asCustomer,
  balance,
  inDays,
  invoiceFor,
  passDays,
  payablesOf,
  read,
  spend,
  topUp,
  walletWith,
} from "@/testing/wallets";
import { sumAwaitingWallet } from "./sum-awaiting-wallet";

const get = (invoice) => api.get(`/invoices/${invoice.id}`);
const pay = async (invoice, body, as = api) => (await as.send("POST", `/invoices/${invoice.id}/payments`, body)).body;
const providerSays = (invoice, type) => api.post(`/sandbox/invoices/${invoice.id}/events`, { type });

async function withoutAutoDebit(make) {
  await api.patch("/settings", { autoDebit: false });
  return make().finally(() => api.patch("/settings", { autoDebit: true }));
}

test("the wallet pays whole minor units first, and the default payment method the rest", async () => {
  const wallet = await walletWith("30.01", { card: "succeeds" });
  await spend(wallet, "0.005");
  const lines = [{ description: "Plan", amount: "50.00", taxAmount: "10.00" }];
  expect(await invoiceFor(wallet, null, { lines })).toMatchObject({
    status: "paid",
    total: "60.00",
    amountDue: "0.00",
    payments: [
      { source: "wallet", amount: "30.00" },
      { source: "charge", amount: "30.00" },
    ],
  });
  expect(await accountsOf(wallet)).toEqual({
    undeposited_funds: "30.01",
    provider_clearing: "30",
    revenue: "-50.005",
    tax_payable: "-10",
    paid_credit: "-0.005",
  });
});

test("invoice 50.00, wallet 49.70: no charge of 0.30 is sent, and it stays due", async () => {
  const invoice = await invoiceFor(await walletWith("49.70", { card: "succeeds" }), "50.00");
  expect(invoice).toMatchObject({
    status: "open",
    amountDue: "0.30",
    pendingCharge: null,
    failureReason: null,
    payments: [{ source: "wallet" }],
  });
});

test("when the wallet covers everything, no card is asked for", async () => {
  const invoice = await invoiceFor(await walletWith("50.00", { card: "declines" }), "50.00");
  expect(invoice).toMatchObject({ status: "paid", payments: [{ source: "wallet", amount: "50.00" }] });
  expect((await api.refused("POST", `/sandbox/invoices/${invoice.id}/events`, { type: "failed" })).detail).toContain(
    "No payment",
  );
});

test("a charge races the customer's own payment of 80: 80 is collected once", async () => {
  const wallet = await walletWith();
  const invoice = await invoiceFor(wallet, "80.00");
  await addCard(wallet, "succeeds");
  const customer = await asCustomer(wallet);
  await Promise.all([api, customer, api, customer].map((as) => pay(invoice, { source: "charge" }, as)));
  expect((await get(invoice)).payments).toMatchObject([{ source: "charge", amount: "80.00" }]);
  expect((await accountsOf(wallet)).provider_clearing).toBe("80");
});

test("a failed charge says why, and can be retried", async () => {
  const wallet = await walletWith(null, { card: "declines" });
  const invoice = await invoiceFor(wallet, "80.00");
  expect(invoice).toMatchObject({ status: "open", failureReason: "The card was declined." });
  await addCard(wallet, "succeeds");
  expect(await pay(invoice, { source: "charge" })).toMatchObject({ status: "paid", failureReason: null });
});

test("a charge that succeeds after the invoice was paid another way is owed back", async () => {
  const wallet = await walletWith(null, { card: "needs_authentication" });
  const invoice = await invoiceFor(wallet, "80.00");
  expect((await pay(invoice, { source: "offline" })).code).toBe("payment_in_progress");
  await api.post(`/invoices/${invoice.id}/cancel-charge`);
  await pay(invoice, { source: "offline", amount: "50.00" });
  expect((await providerSays(invoice, "succeeded")).payments).toMatchObject([{ amount: "50.00" }, { amount: "30.00" }]);
  expect(await payablesOf(wallet)).toMatchObject([{ reason: "overpaid", outstanding: "50.00", invoiceId: invoice.id }]);
});

test("a top-up pays open invoices, oldest first, except what is being charged", async () => {
  const wallet = await walletWith();
  const [first, second] = [await invoiceFor(wallet, "30.00"), await invoiceFor(wallet, "30.00")];
  await addCard(wallet, "delayed");
  await pay(first, { source: "charge", amount: "10.00" });
  await topUp(wallet, "offline", "25.00");
  expect([(await get(first)).amountDue, (await get(second)).amountDue, await balance(wallet)]).toEqual([
    "10.00",
    "25.00",
    "0.00",
  ]);
});

test("staff charge a chosen amount from the wallet, up to the lower of what is due and what is available", async () => {
  const wallet = await walletWith("40.00", { card: "succeeds" });
  const [large, small] = await withoutAutoDebit(() =>
    Promise.all([invoiceFor(wallet, "100.00"), invoiceFor(wallet, "5.00")]),
  );
  expect(large.payments).toEqual([]);
  expect(await pay(small, { source: "wallet", amount: "5.01" })).toMatchObject({
    code: "limit_exceeded",
    available: "5.00",
  });
  expect(await pay(large, { source: "wallet", amount: "40.01" })).toMatchObject({
    code: "insufficient_funds",
    available: "40.00",
  });
  expect((await pay(large, { source: "wallet", amount: "0.001" })).code).toBe("invalid");
  expect((await pay(large, { source: "wallet", amount: "15.00" })).amountDue).toBe("85.00");
  expect((await pay(large, { source: "wallet" })).amountDue).toBe("60.00");
  expect((await pay(large, { source: "wallet" })).code).toBe("insufficient_funds");
});

test("a wallet limited to usage pays only those lines, with their tax", async () => {
  const wallet = await walletWith("100.00", { priceTypes: ["usage"] });
  const lines = [
    { description: "Plan", amount: "50.00" },
    { description: "Calls", amount: "10.00", taxAmount: "2.00", priceType: "usage" },
  ];
  const draft = await invoiceFor(wallet, null, { lines, draft: true });
  expect((await read(wallet)).projectedBalance).toBe("88.00");
  expect((await api.post(`/invoices/${draft.id}/finalize`)).amountDue).toBe("50.00");
  expect((await pay(draft, { source: "wallet", amount: "1.00" })).detail).toContain("pays only usage lines");
  expect(await read(wallet)).toMatchObject({ balance: "88.00", projectedBalance: "88.00" });
});

test("a draft is replaceable, unnumbered and unseen by the customer, and the projection follows it below zero", async () => {
  const wallet = await walletWith("20.00");
  const draft = await invoiceFor(wallet, "5.00", { draft: true });
  const replace = (amount) => api.send("PUT", `/invoices/${draft.id}`, { lines: [{ description: "So far", amount }] });
  expect((await replace("35.00")).body).toMatchObject({ status: "draft", number: null, total: "35.00" });
  expect(await read(wallet)).toMatchObject({ balance: "20.00", projectedBalance: "-15.00" });
  expect((await (await asCustomer(wallet)).get("/invoices")).items).toEqual([]);
  expect(await api.post(`/invoices/${draft.id}/finalize`)).toMatchObject({ status: "open", amountDue: "15.00" });
  expect(await read(wallet)).toMatchObject({ balance: "0.00", projectedBalance: "-15.00" });
  expect((await replace("1.00")).body.code).toBe("invalid_state");
});

test("voiding returns paid credit as paid credit with its old expiry, and owes the other shares back", async () => {
  const wallet = await walletWith(null, { card: "succeeds" });
  const expiresAt = await inDays(10);
  await topUp(wallet, "offline", "30.00", { expiresAt });
  const invoice = await invoiceFor(wallet, "50.00");
  expect(await api.post(`/invoices/${invoice.id}/void`)).toMatchObject({
    status: "void",
    amountDue: "0.00",
    number: invoice.number,
  });
  expect((await api.get(`/wallets/${wallet.id}/expiries`)).expiries).toMatchObject([
    { kind: "paid", amount: "30.00", expiresAt },
  ]);
  expect(await payablesOf(wallet)).toMatchObject([{ reason: "invoice_voided", outstanding: "20.00" }]);
  expect((await api.refused("POST", `/invoices/${invoice.id}/void`)).code).toBe("invalid_state");
  await passDays(11);
  expect(await balance(wallet)).toBe("0.00");
});

test("a charge that was already refunded is not owed again when its invoice is voided", async () => {
  const wallet = await walletWith(null, { card: "succeeds" });
  const invoice = await invoiceFor(wallet, "50.00");
  await providerSays(invoice, "refunded");
  await api.post(`/invoices/${invoice.id}/void`);
  expect([await payablesOf(wallet), await accountsOf(wallet)]).toEqual([[], {}]);
});

test("an invoice for nothing is paid at once, and an external id is taken once", async () => {
  const wallet = await walletWith();
  expect((await invoiceFor(wallet, "0", { externalId: "june" })).status).toBe("paid");
  await expect(invoiceFor(wallet, "1.00", { externalId: "june" })).rejects.toThrow(
    "409: Another invoice has this external id.",
  );
});

test("a frozen wallet pays no invoice", async () => {
  const wallet = await walletWith("50.00");
  await api.patch(`/wallets/${wallet.id}`, { status: "frozen" });
  const invoice = await invoiceFor(wallet, "5.00");
  expect([invoice.amountDue, (await pay(invoice, { source: "wallet" })).code]).toEqual(["5.00", "wallet_frozen"]);
});

test("what is said to await a wallet is what its next top-up pays", async () => {
  const wallet = await walletWith(null, { priceTypes: ["usage"] });
  const awaiting = async () => (await sumAwaitingWallet(contextFor(SYSTEM), { walletId: wallet.id })).amount;
  const lines = [
    { description: "Plan", amount: "50.00" },
    { description: "Calls", amount: "12.00", priceType: "usage" },
  ];
  await invoiceFor(wallet, "", { lines });
  await invoiceFor(wallet, "", { lines, draft: true });
  await addCard(wallet, "delayed");
  await invoiceFor(wallet, "", { lines });
  expect(await withoutAutoDebit(awaiting)).toBe("0.00");
  expect(await awaiting()).toBe("12.00");
  await topUp(wallet, "offline", "100.00");
  expect([await balance(wallet), await awaiting()]).toEqual(["88.00", "0.00"]);
});
