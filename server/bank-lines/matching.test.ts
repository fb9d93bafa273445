import { expect, test } from "vitest";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { api } from "@/testing/api";
import { camtOf, csvOf } from "@/testing/statement-files";
import { accountWith, bankAccount, daysAgo, importFile, linesOf } from "@/testing/statements";
import { asCustomer, balance, invoiceFor, times, topUp, walletWith } from "@/testing/wallets";
import { countWaitingLines } from "./count-waiting";

await api.patch("/settings", { autoDebit: false });

const confirm = (account, cursor) => api.post(`/bank-accounts/${account.id}/lines/confirm`, { cursor });
const act = (line, verb, body) => api.post(`/bank-lines/${line.id}/${verb}`, body);
const refused = (line, verb, body) => api.refused("POST", `/bank-lines/${line.id}/${verb}`, body);
const revert = (topUpId) => api.post(`/top-ups/${topUpId}/revert`, { reason: "Wrong wallet" });
const paying = (wallet, amount, more) => ({ amount, text: wallet.paymentReference, ...more });

test("a payment reference is found when spaced, lower-cased or wrapped, and not when mistyped", async () => {
  const wallet = await walletWith();
  const reference = wallet.paymentReference;
  const texts = [
    `Top-up ${reference}, thanks`,
    reference.toLowerCase().replace(/.{4}/g, "$& "),
    `RF12 SVWZ+${reference.slice(0, 7)}\n${reference.slice(7)}EREF+1`,
    reference.slice(0, -1) + (reference.endsWith("2") ? "3" : "2"),
  ];
  const { account, lines } = await accountWith(...texts.map((text) => ({ amount: "10.00", text })));
  expect(lines.map((line) => line.suggestedWalletId)).toEqual([wallet.id, wallet.id, wallet.id, null]);
  const answers = await times(3, () => confirm(account));
  expect(answers.reduce((sum, answer) => sum + answer.confirmed, 0)).toBe(3);
  expect(await balance(wallet)).toBe("30.00");
  const [{ match }] = await linesOf(account);
  expect(await api.get(`/top-ups/${match.topUpId}`)).toMatchObject({
    method: "offline",
    bankAccountId: account.id,
    receivedOn: daysAgo(1),
  });
});

test("a settlement reference settles its advance, and an invoice number pays its invoice once", async () => {
  const wallet = await walletWith();
  const [advance, invoice] = [await topUp(wallet, "advance", "70.00"), await invoiceFor(wallet, "30.00")];
  const { account } = await accountWith(
    { amount: "70.00", text: advance.settlementReference.toUpperCase().replaceAll("-", " ") },
    { amount: "30.00", text: `${invoice.number.toLowerCase().replace("-", " ")} 2024` },
    { amount: "30.00", text: invoice.number },
  );
  expect((await confirm(account)).confirmed).toBe(2);
  expect((await api.get(`/top-ups/${advance.id}`)).settledAt).not.toBeNull();
  expect(await api.get(`/invoices/${invoice.id}`)).toMatchObject({ status: "paid", payments: [{ source: "offline" }] });
  expect(await balance(wallet)).toBe("70.00");
  expect((await linesOf(account))[2].suggestion).toMatchObject({ action: "top_up", sure: false });
});

test("nothing is sure while something speaks against it", async () => {
  const [wallet, other, frozen] = [await walletWith(), await walletWith(), await walletWith()];
  await api.patch(`/wallets/${frozen.id}`, { status: "frozen" });
  const [advance, invoice] = [await topUp(wallet, "advance", "70.00"), await invoiceFor(wallet, "30.00")];
  const { account, lines } = await accountWith(
    { amount: "20.00", text: invoice.number },
    { amount: "69.00", text: advance.settlementReference },
    paying(wallet, "70.00"),
    { amount: "5.00", text: `${wallet.paymentReference} ${other.paymentReference}` },
    paying(frozen, "5.00"),
  );
  expect(lines.map((line) => line.suggestion?.action)).toEqual([
    "pay_invoice",
    "top_up",
    "settle",
    "top_up",
    undefined,
  ]);
  expect(await confirm(account)).toEqual({ confirmed: 0, refused: [], nextCursor: null });
  await act(lines[0], "match", { invoiceId: invoice.id });
  expect((await api.get(`/invoices/${invoice.id}`)).amountDue).toBe("10.00");
  expect((await refused(lines[1], "match", { topUpId: advance.id })).detail).toContain(
    "is for €69.00, but the payment is for €70.00",
  );
});

test("a payer seen before is suggested, until that match is reverted", async () => {
  const wallet = await walletWith();
  const { account, lines } = await accountWith(
    { amount: "5.00", name: "Sample Payer" },
    { amount: "6.00", name: "SAMPLE  PAYER" },
  );
  const { match } = await act(lines[0], "match", { walletId: wallet.id });
  expect((await linesOf(account))[1]).toMatchObject({ suggestedWalletId: wallet.id, suggestion: { sure: false } });
  await revert(match.topUpId);
  expect((await linesOf(account))[1].suggestion).toBeNull();
});

test("a line funds one thing once, and reverting frees it for a person to match again", async () => {
  const wallets = await times(4, () => walletWith());
  const {
    account,
    lines: [line],
  } = await accountWith(paying(wallets[0], "25.00"));
  const answers = await times(4, (at) =>
    api.send("POST", `/wallets/${wallets[at].id}/top-ups`, { method: "offline", amount: "25.00", bankLineId: line.id }),
  );
  expect(answers.map((answer) => answer.status).sort()).toEqual([201, 409, 409, 409]);
  expect((await refused(line, "unlink")).detail).toContain("Revert that top-up");
  await revert(answers.find((answer) => answer.status === 201).body.id);
  expect((await confirm(account)).confirmed).toBe(0);
  expect(await linesOf(account)).toMatchObject([{ status: "review", doubt: "reverted", match: null }]);
  await act(line, "match", { walletId: wallets[3].id });
  expect(await Promise.all(wallets.map(balance))).toEqual(["0.00", "0.00", "0.00", "25.00"]);
});

test("the line of a settled advance stays used when that is reverted, since its money is owed back", async () => {
  const advance = await topUp(await walletWith(), "advance", "8.00");
  const { account, lines } = await accountWith({ amount: "8.00" });
  await api.post(`/top-ups/${advance.id}/settle`, { bankLineId: lines[0].id });
  await revert(advance.id);
  expect(await linesOf(account)).toMatchObject([{ status: "matched" }]);
});

test("a line that fits a payment recorded by hand is linked to it, and only its twin is credited", async () => {
  const wallet = await walletWith();
  const { account, lines } = await accountWith(paying(wallet, "41.00"), paying(wallet, "41.00"));
  const byHand = await topUp(wallet, "offline", "41.00");
  expect((await refused(lines[0], "match", { walletId: wallet.id })).code).toBe("already_recorded");
  await confirm(account);
  expect(await linesOf(account)).toMatchObject([
    { match: { topUpId: byHand.id, linked: true } },
    { match: { linked: false } },
  ]);
  expect(await balance(wallet)).toBe("82.00");
  expect((await api.get(`/top-ups/${byHand.id}`)).bankAccountId).toBe(account.id);

  await act(lines[0], "unlink");
  expect((await api.get(`/top-ups/${byHand.id}`)).bankAccountId).toBeNull();
  await act(lines[0], "match", { walletId: wallet.id, separatePayment: true });
  expect(await balance(wallet)).toBe("123.00");
});

test("an invoice paid by hand is linked by its number, and a payment without a clue is only offered", async () => {
  const wallet = await walletWith();
  const invoice = await invoiceFor(wallet, "42.00");
  await api.post(`/invoices/${invoice.id}/payments`, { source: "offline" });
  const byHand = await topUp(wallet, "offline", "43.00");
  const { account } = await accountWith(
    { amount: "42.00", text: invoice.number, day: daysAgo(20) },
    { amount: "43.00" },
    { amount: "43.00" },
  );
  await confirm(account);
  const lines = await linesOf(account);
  expect(lines[0].match).toMatchObject({ invoiceId: invoice.id, linked: true });
  expect(lines[1].suggestion).toMatchObject({ action: "link", topUpId: byHand.id, sure: false });
  await act(lines[1], "match", { topUpId: byHand.id });
  expect((await refused(lines[2], "match", { topUpId: byHand.id })).detail).toBe(
    "That payment already has its bank line.",
  );
  expect(await balance(wallet)).toBe("43.00");
});

test("returns and reversals go to a person, and so does the money that they send back", async () => {
  const [wallet, account, day] = [await walletWith(), await bankAccount(), daysAgo(1)];
  await importFile(account, camtOf([paying(wallet, "11.00", { day: daysAgo(3) })]));
  await confirm(account);
  const later = [
    paying(wallet, "-11.00", { reversal: true }),
    paying(wallet, "12.00"),
    paying(wallet, "-12.00"),
    paying(wallet, "13.00", { reversal: true }),
  ];
  await importFile(account, camtOf(later.map((payment) => ({ ...payment, day }))));
  expect((await confirm(account)).confirmed).toBe(0);
  const lines = await linesOf(account);
  expect(lines.map((line) => line.status)).toEqual(["matched", "review", "unmatched", "review", "review"]);
  expect(lines[1].suggestion).toMatchObject({ action: "revert", topUpId: lines[0].match.topUpId });
  expect((await refused(lines[1], "match", { walletId: wallet.id })).detail).toContain("money going out");
  expect(await balance(wallet)).toBe("11.00");
});

test("an ignored line awaits nobody and funds nothing, until it is restored", async () => {
  const wallet = await walletWith();
  const { account, lines } = await accountWith(paying(wallet, "9.00"), { amount: "-1.00" });
  const waiting = async () =>
    (await countWaitingLines(contextFor(SYSTEM))).accounts.find((each) => each.bankAccountId === account.id)?.count;
  expect(await act(lines[0], "ignore", { note: "Interest" })).toMatchObject({ status: "ignored", note: "Interest" });
  expect([await waiting(), (await confirm(account)).confirmed]).toEqual([undefined, 0]);
  expect((await refused(lines[0], "match", { walletId: wallet.id })).detail).toContain("Restore it first.");
  await act(lines[0], "restore");
  expect([await waiting(), (await confirm(account)).confirmed]).toEqual([1, 1]);
});

test("an attached line must agree with the payment", async () => {
  const [wallet, dollars] = [await walletWith(), await walletWith(undefined, { currency: "USD" })];
  const { lines } = await accountWith({ amount: "14.00" });
  for (const [to, more, field] of [
    [wallet, { amount: "15.00" }, "bankLineId"],
    [dollars, {}, "bankLineId"],
    [wallet, { method: "free" }, "bankLineId"],
    [wallet, { receivedOn: daysAgo(9) }, "receivedOn"],
    [wallet, { bankAccountId: (await bankAccount()).id }, "bankAccountId"],
  ]) {
    const body = { method: "offline", amount: "14.00", bankLineId: lines[0].id, ...more };
    expect(await api.refused("POST", `/wallets/${to.id}/top-ups`, body)).toMatchObject({
      status: 422,
      errors: [{ field }],
    });
  }
});

test("many sure matches are confirmed a hundred at a time", async () => {
  const [wallet, account] = [await walletWith(), await bankAccount()];
  await importFile(account, csvOf(Array(102).fill(paying(wallet, "1.00", { day: daysAgo(1) }))));
  const first = await confirm(account);
  expect([first.confirmed, await confirm(account, first.nextCursor)]).toEqual([
    100,
    { confirmed: 2, refused: [], nextCursor: null },
  ]);
  expect(await balance(wallet)).toBe("102.00");
});

test("a customer gets their reference with the details of an account in the wallet's currency", async () => {
  const wallet = await walletWith(undefined, { currency: "CHF" });
  const details = async () => (await asCustomer(wallet)).get(`/wallets/${wallet.id}/transfer-details`);
  expect((await details()).iban).toBeNull();
  await bankAccount({ currency: "CHF", iban: "CH9300762011623852957" });
  expect(await details()).toMatchObject({ iban: "CH9300762011623852957", paymentReference: wallet.paymentReference });
});
