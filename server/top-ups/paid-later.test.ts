import { expect, test } from "vitest";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { api } from "@/testing/api";
import { balance, history, payablesOf, providerSays, spend, topUp, walletWith } from "@/testing/wallets";
import { previewCancel } from "./preview-cancel";

const pay = (top, body) => api.send("POST", `/invoices/${top.invoiceId}/payments`, body);
const statusOf = async (top) => (await api.get(`/top-ups/${top.id}`)).status;

test("a top-up by invoice is credited when that is paid in full, and never from the wallet", async () => {
  const wallet = await walletWith("500.00", { card: "succeeds" });
  const top = await topUp(wallet, "invoice", "100.00");
  expect((await pay(top, { source: "wallet" })).body.code).toBe("invalid_state");
  await pay(top, { source: "offline", amount: "60.00" });
  expect([await statusOf(top), await balance(wallet)]).toEqual(["pending", "500.00"]);
  await pay(top, { source: "charge" });
  expect([await statusOf(top), await balance(wallet)]).toEqual(["completed", "600.00"]);
  expect((await api.refused("POST", `/invoices/${top.invoiceId}/void`)).detail).toContain("Revert the top-up instead");
  await providerSays(top, "disputed");
  expect(await balance(wallet)).toBe("560.00");
});

test("when the invoice of a top-up is voided the balance never rises, even if its charge then succeeds", async () => {
  const wallet = await walletWith(null, { card: "delayed" });
  const top = await topUp(wallet, "invoice", "100.00");
  await pay(top, { source: "offline", amount: "30.00" });
  await pay(top, { source: "charge" });
  await api.post(`/invoices/${top.invoiceId}/void`);
  await providerSays(top, "succeeded");
  expect(await statusOf(top)).toBe("cancelled");
  expect(await history(wallet)).toEqual([]);
  expect((await payablesOf(wallet)).map((payable) => payable.outstanding)).toEqual(["70.00", "30.00"]);
});

test("cancelling a top-up by invoice voids the invoice", async () => {
  const top = await topUp(await walletWith(), "invoice", "100.00");
  expect(await api.post(`/top-ups/${top.id}/cancel`)).toMatchObject({
    status: "cancelled",
    document: { status: "void" },
  });
});

test("an advance is credited at once, listed until settled, and has its document then", async () => {
  const wallet = await walletWith();
  const unsettled = async () => (await api.get(`/top-ups?unsettled=true&walletId=${wallet.id}`)).items;
  const top = await topUp(wallet, "advance", "200.00");
  expect(top).toMatchObject({
    status: "completed",
    settledAt: null,
    documentId: null,
    settlementReference: expect.any(String),
  });
  expect([await balance(wallet), await unsettled()]).toMatchObject(["200.00", [{ id: top.id }]]);
  expect(await api.post(`/top-ups/${top.id}/settle`)).toMatchObject({
    settledAt: expect.any(String),
    document: { kind: "payment_advance" },
  });
  expect([await balance(wallet), await unsettled()]).toEqual(["200.00", []]);
  for (const act of ["settle", "cancel"])
    expect((await api.refused("POST", `/top-ups/${top.id}/${act}`)).code).toBe("invalid_state");
});

test("an advance can be cancelled until its funds are spent", async () => {
  const wallet = await walletWith();
  expect((await api.post(`/top-ups/${(await topUp(wallet, "advance", "200.00")).id}/cancel`)).status).toBe("cancelled");
  expect(await balance(wallet)).toBe("0.00");
  const top = await topUp(wallet, "advance", "200.00");
  await spend(wallet, "0.01");
  await topUp(wallet, "offline", "50.00");
  expect(await api.refused("POST", `/top-ups/${top.id}/cancel`)).toMatchObject({
    code: "insufficient_funds",
    requested: "200.00",
    available: "199.99",
  });
});

test("a preview says what cancelling would take, or why it would be refused", async () => {
  const preview = ({ id }) => previewCancel(contextFor(SYSTEM), { topUpId: id });
  const wallet = await walletWith(null, { card: "delayed" });
  const advance = await topUp(wallet, "advance", "40.00");
  await topUp(wallet, "offline", "5.00");
  expect(await preview(advance)).toEqual({ obstacle: null, change: { balance: "45.00", taken: "40.00" } });
  await spend(wallet, "1.00");
  expect((await preview(advance)).obstacle).toMatch(
    /^Some of this advance is spent.*only €39\.00 is left of this top-up/,
  );
  expect((await preview(await topUp(wallet, "charge", "9.00"))).obstacle).toContain("already with the bank");
  expect(await balance(wallet)).toBe("44.00");
});
