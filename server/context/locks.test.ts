import { setImmediate } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database, POOL_SIZE } from "@/db/client";
import { leanTransaction, statementsOn } from "@/db/statements";
import { sweepRules } from "@/server/auto-top-up/sweep-rules";
import { runSweep } from "@/server/due-work/run-due-work";
import { SYSTEM } from "@/server/kit/actor";
import { api } from "@/testing/api";
import { balance, read, spend, times, topUp, walletWith } from "@/testing/wallets";
import { contextFor } from "./context";
import { aroundLocks, Withdrawal } from "./locks";
import { transact } from "./transact";

/** Well above the pool's size. */
const CROWD = 40;

const whileLocked = (table, ids, meanwhile) =>
  database().transaction(async (tx) => {
    await tx.execute(sql`select from ${sql.identifier(table)} where id in ${ids} for no key update`);
    await meanwhile();
  });

const hold = (wallet, key) => api.send("POST", `/wallets/${wallet.id}/holds`, { amount: "1" }, key);
const payIn = (wallet) => api.send("POST", `/wallets/${wallet.id}/top-ups`, { method: "offline", amount: "1" });
const statusesOf = async (sent) => new Set((await Promise.all(sent)).map(({ status }) => status));

async function expectServed(wallet) {
  await spend(wallet, "1");
  await topUp(wallet, "offline", "3");
  expect((await hold(wallet)).status).toBe(201);
  expect(await read(wallet)).toMatchObject({ balance: "102.00", held: "1.00" });
}

test.each([
  ["holds", "wallets", hold, { balance: "100.00", held: "40.00" }],
  ["top-ups", "wallets", payIn, { balance: "140.00" }],
  ["top-ups", "customers", payIn, { balance: "140.00" }],
  [
    "batches with a key",
    "wallets",
    ({ id }) => api.send("POST", "/spends/batch", { items: [{ walletId: id, amount: "1" }] }, crypto.randomUUID()),
    { balance: "60.00" },
  ],
])(
  "%s that wait for a lock in %s hold up no other wallet, and each goes through once",
  async (_, table, send, after) => {
    const [locked, free] = await times(2, () => walletWith("100"));
    let sent = [];
    await whileLocked(table, [table === "wallets" ? locked.id : locked.customerId], async () => {
      sent = Array.from({ length: CROWD }, () => send(locked));
      await expectServed(free);
      expect(await balance(locked)).toBe("100.00");
    });
    expect(Math.max(...(await statusesOf(sent)))).toBeLessThan(300);
    expect(await read(locked)).toMatchObject(after);
  },
);

test("holds on more locked wallets than there are connections hold up no other", async () => {
  const [free, ...locked] = await times(POOL_SIZE + 2, () => walletWith("100"));
  let sent = [];
  await whileLocked(
    "wallets",
    locked.map(({ id }) => id),
    async () => {
      sent = locked.map((wallet) => hold(wallet));
      await expectServed(free);
    },
  );
  expect(await statusesOf(sent)).toEqual(new Set([201]));
});

test("a wallet that stays locked refuses as busy, leaves keys unused, and lets other wallets' rules fire", async () => {
  const [locked, free] = await times(2, () => walletWith("100"));
  for (const wallet of [locked, free]) {
    await api.put(`/wallets/${wallet.id}/auto-top-up`, { threshold: "50", amount: "30", source: "free" });
    await spend(wallet, "60");
  }
  await whileLocked("wallets", [locked.id], async () => {
    for (const { status, headers, body } of await times(CROWD, (index) => hold(locked, `hold ${index}`)))
      expect([status, headers.get("retry-after"), body.code]).toEqual([503, "1", "busy"]);
    await runSweep(sweepRules);
    expect([await balance(locked), await balance(free)]).toEqual(["40.00", "70.00"]);
  });
  await runSweep(sweepRules);
  expect((await hold(locked, "hold 0")).status).toBe(201);
  expect(await read(locked)).toMatchObject({ balance: "70.00", held: "1.00" });
});

test("a customer's line is served in order, and refuses past its bound", async () => {
  const served = [];
  const outcomes = await times(1001, (index) =>
    aroundLocks(async ({ ifLocked }) => {
      if (ifLocked === "withdraw") throw new Withdrawal("a customer");
      await setImmediate();
      served.push(index);
    }).catch((error) => error.code),
  );
  expect(served).toEqual(Array.from({ length: 1000 }, (_, index) => index));
  expect(outcomes.at(-1)).toBe("busy");
});

test("Postgres ends a transaction whose process hangs, and the setting stays with that transaction", async () => {
  const limit = async (send) => (await send("show idle_in_transaction_session_timeout"))[0][0];
  const lean = await leanTransaction(async (send) => ({ limit: await limit(send), async write() {} }));
  const ordinary = await transact(contextFor(SYSTEM), (tx) => limit(statementsOn(tx.db)));
  expect([lean.limit, ordinary]).toEqual(["1min", "1min"]);
  expect(new Set(await times(CROWD, () => limit(statementsOn(database()))))).toEqual(new Set(["0"]));
});
