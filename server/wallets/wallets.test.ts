import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database } from "@/db/client";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { accountsOf } from "@/testing/accounts";
import { api } from "@/testing/api";
import {
  close,
  history,
  inDays,
  invoiceFor,
  passDays,
  payablesOf,
  read,
  spend,
  subWallet,
  times,
  topUp,
  transfer,
  walletWith,
} from "@/testing/wallets";
import { previewClose } from "./preview-close";

const passDaysUnswept = (days) =>
  database().execute(sql`update settings set clock_offset_ms = clock_offset_ms + ${days * 86_400_000}`);

test("a customer has one main wallet per currency, with a payment reference that checks", async () => {
  const { customerId, paymentReference } = await walletWith();
  const opened = await times(3, () => api.send("POST", "/wallets", { customerId, currency: "USD" }));
  expect(opened.map((answer) => answer.status).sort()).toEqual([201, 409, 409]);
  const digits = [...(paymentReference.slice(4) + paymentReference.slice(0, 4))].map((character) =>
    Number.parseInt(character, 36),
  );
  expect(BigInt(digits.join("")) % 97n).toBe(1n);
});

test.each([
  ["spend", (wallet) => spend(wallet, "10.00")],
  ["hold", (wallet) => api.post(`/wallets/${wallet.id}/holds`, { amount: "10.00" })],
  ["transfer", (wallet, card) => transfer(wallet, card, "10.00")],
  [
    "invoice",
    async (wallet) => Promise.reject(new Error(`only €${(await invoiceFor(wallet, "10.00")).amountPaid} is available`)),
  ],
])("20 expired but not yet swept and 5 live: a %s of 10 never uses the 20", async (_, ask) => {
  const wallet = await walletWith("5.00");
  const card = await subWallet(wallet);
  await topUp(wallet, "free", "20.00", { expiresAt: await inDays(1) });
  await passDaysUnswept(2);
  await expect(ask(wallet, card)).rejects.toThrow("only €5.00 is available");
});

test("a read shows an expiry that no sweep has booked, at its own instant", async () => {
  const wallet = await walletWith("5.00");
  const expiresAt = await inDays(1);
  await topUp(wallet, "free", "20.00", { expiresAt });
  await passDaysUnswept(2);
  expect((await read(wallet)).balance).toBe("5.00");
  expect((await history(wallet))[0]).toMatchObject({
    kind: "expiry",
    amount: "-20.00",
    createdAt: expiresAt,
    actor: { type: "system" },
  });
});

test("the sweep books expiry: paid credit as breakage, free credit against its expense", async () => {
  const wallet = await walletWith();
  for (const method of ["offline", "free"]) await topUp(wallet, method, "20.00", { expiresAt: await inDays(1) });
  await passDays(2);
  expect(await accountsOf(wallet)).toEqual({ undeposited_funds: "20", breakage: "-20" });
});

test("a frozen wallet starts no top-up and allows no spend, but can have one reverted", async () => {
  const wallet = await walletWith();
  const top = await topUp(wallet, "offline", "5.00");
  await api.patch(`/wallets/${wallet.id}`, { status: "frozen" });
  for (const attempt of [() => spend(wallet, "1.00"), () => topUp(wallet, "offline", "1.00")])
    await expect(attempt()).rejects.toThrow("409: This wallet is frozen.");
  expect((await api.post(`/top-ups/${top.id}/revert`, { reason: "Fraud" })).status).toBe("reverted");
});

test("closing drops free credit, owes the paid rest back, and is final", async () => {
  const wallet = await walletWith("30.00");
  await spend(wallet, "0.004");
  await topUp(wallet, "free", "5.00");
  const empty = await subWallet(wallet);
  expect(await close(wallet)).toMatchObject({ status: "closed", balance: "0.00" });
  expect((await read(empty)).status).toBe("closed");
  expect((await api.refused("PATCH", `/wallets/${wallet.id}`, { status: "active" })).code).toBe("wallet_closed");

  const [payable] = await payablesOf(wallet);
  expect(payable).toMatchObject({ reason: "wallet_closed", outstanding: "29.99", walletId: wallet.id });
  const payOut = async (body) => (await api.send("POST", `/refunds-payable/${payable.id}/pay-out`, body)).body;
  expect((await payOut({ amount: "30.00" })).code).toBe("limit_exceeded");
  expect((await payOut({ amount: "10.00" })).outstanding).toBe("19.99");
  expect((await times(3, () => payOut())).map((answer) => answer.code ?? answer.status).sort()).toEqual([
    "invalid_state",
    "invalid_state",
    "settled",
  ]);
  expect(await accountsOf(wallet)).toEqual({ undeposited_funds: "0.01", revenue: "-0.004", breakage: "-0.006" });
});

test.each([
  ["a hold", (wallet) => api.post(`/wallets/${wallet.id}/holds`, { amount: "1.00" }), "on hold"],
  [
    "a funded sub-wallet",
    async (wallet) => transfer(wallet, await subWallet(wallet), "1.00"),
    "sub-wallet still has funds",
  ],
  ["an unsettled advance", (wallet) => topUp(wallet, "advance", "1.00"), "advance is still unsettled"],
])("closing is refused with %s", async (_, prepare, why) => {
  const wallet = await walletWith("30.00");
  await prepare(wallet);
  await expect(close(wallet)).rejects.toThrow(why);
  expect([(await read(wallet)).status, await payablesOf(wallet)]).toEqual(["active", []]);
});

test("a preview gives the very reason for which closing is refused, and closes nothing", async () => {
  const obstacleTo = async ({ id }) => (await previewClose(contextFor(SYSTEM), { walletId: id })).obstacle;
  const [free, funding, advanced] = await times(3, () => walletWith("10.00"));
  await transfer(funding, await subWallet(funding), "1.00");
  await topUp(advanced, "advance", "5.00");
  for (const wallet of [funding, advanced]) {
    const { detail } = await api.refused("PATCH", `/wallets/${wallet.id}`, { status: "closed" });
    expect(await obstacleTo(wallet)).toBe(detail);
  }
  expect(await obstacleTo(free)).toBeNull();
  expect(await read(free)).toMatchObject({ status: "active", balance: "10.00" });
});

test("wallets are searched by name and external id, and lots by their top-up's words", async () => {
  const wallet = await walletWith("1.00");
  await subWallet(wallet, { name: "North 100% depot" });
  await subWallet(wallet, { name: "South", externalId: "DEPOT-2" });
  const named = async (words) =>
    (await api.get(`/wallets?parentId=${wallet.id}&search=${words}`)).items.map(({ name }) => name);
  expect(await named("depot")).toEqual(["South", "North 100% depot"]);
  expect(await named("%25")).toEqual(["North 100% depot"]);
  expect(await named("west")).toEqual([]);

  await topUp(wallet, "free", "2.00", { description: "Spring offer" });
  await topUp(wallet, "offline", "3.00", { reference: "SPRING-1" });
  expect((await api.get(`/wallets/${wallet.id}/lots?search=spring`)).items).toMatchObject([
    { amount: "3.00" },
    { amount: "2.00" },
  ]);
});

test("the runway follows the last 30 days, and the chart each day's end", async () => {
  const wallet = await walletWith("1000.00");
  expect((await read(wallet)).runwayDays).toBeNull();
  await spend(wallet, "400.00");
  await passDays(40);
  await spend(wallet, "150.00");
  expect(await read(wallet)).toMatchObject({ dailySpend: "5.00", runwayDays: 90 });
  const { days } = await api.get(`/wallets/${wallet.id}/balance-history?days=3`);
  expect(days.map((day) => [day.balance, day.spent])).toEqual([
    ["600.00", "0.00"],
    ["600.00", "0.00"],
    ["450.00", "150.00"],
  ]);
});

test("history pages without a gap or a repeat while it grows, and filters by time", async () => {
  const wallet = await walletWith("100.00");
  await api.post("/spends/batch", { items: Array(6).fill({ walletId: wallet.id, amount: "1.00" }) });
  const path = `/wallets/${wallet.id}/transactions`;
  const seen = [];
  for (let cursor = ""; cursor !== null; await spend(wallet, "1.00")) {
    const page = await api.get(`${path}?limit=3${cursor && `&cursor=${cursor}`}`);
    seen.push(...page.items);
    cursor = page.nextCursor;
  }
  expect(seen.map((line) => line.sequence)).toEqual([7, 6, 5, 4, 3, 2, 1]);
  expect((await api.get(`${path}?from=${seen[6].createdAt}&to=${seen[0].createdAt}`)).items).toEqual([seen[6]]);
});

test("the clock moves only forward", async () => {
  expect((await api.refused("POST", "/sandbox/clock", { advanceTo: await inDays(-1) })).detail).toContain(
    "only moves forward",
  );
});
