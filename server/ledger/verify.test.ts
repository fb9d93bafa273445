import { readFileSync } from "node:fs";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database, databaseFault } from "@/db/client";
import { explainBooks } from "@/server/audit/explain-books";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { api } from "@/testing/api";
import { invoiceFor, spend, topUp, walletWith } from "@/testing/wallets";
import { EVENTS } from "./accounts";

const run = (text) => database().execute(sql.raw(text));

test.each([
  ["a wallet's balance", "wallets", "paid", /but its lots hold/],
  ["a wallet's debt", "wallets", "debt", /customer debt account/],
  ["a lot", "lots", "remaining", /but its postings come to/],
  ["what is held in a lot", "lots", "held", /but open holds pin/],
  ["a document counter", "document_series", "last", /its counter stands at/],
  ["an invoice", "invoices", "total", /receivables account/],
])("the check finds a planted fault in %s", async (_, table, column, sentence) => {
  const wallet = await walletWith("10.00");
  await spend(wallet, "4.00");
  await invoiceFor(await walletWith(), "5.00");
  const which = { wallets: `id = '${wallet.id}'`, lots: `wallet_id = '${wallet.id}'` }[table] ?? "true";

  await run(`update ${table} set ${column} = ${column} + 1 where ${which}`);
  const check = await api.get("/books/verify");
  await run(`update ${table} set ${column} = ${column} - 1 where ${which}`);
  expect(check).toEqual({ ok: false, problems: expect.arrayContaining([expect.stringMatching(sentence)]) });
});

test("staff are told whose wallet or lot is wrong, by name", async () => {
  const wallet = await walletWith("10.00");
  const setLot = (remaining) => run(`update lots set remaining = ${remaining} where wallet_id = '${wallet.id}'`);
  await setLot(9);
  const { problems } = await explainBooks(contextFor(SYSTEM));
  await setLot(10);
  expect(problems).toMatchObject([
    {
      sentence: expect.stringMatching(/^The EUR wallet of Example Ltd shows 10 paid/),
      withIds: expect.stringContaining(wallet.id),
    },
    {
      sentence: "A lot in the EUR wallet of Example Ltd has 9 left, but its postings come to 10.",
      walletId: wallet.id,
    },
  ]);
});

test.each(["transactions", "postings", "audit_entries"])("the database refuses to rewrite %s", async (table) => {
  await walletWith("1.00");
  for (const statement of [
    `update ${table} set customer_id = customer_id`,
    `delete from ${table}`,
    `truncate ${table}`,
  ]) {
    expect(databaseFault(await run(statement).catch((error) => error)).message).toBe(`${table} is append-only`);
  }
});

test("the database refuses a negative balance", async () => {
  const wallet = await walletWith("1.00");
  const error = await run(`update wallets set paid = -1 where id = '${wallet.id}'`).catch((thrown) => thrown);
  expect(databaseFault(error).constraint_name).toBe("wallets_never_negative");
});

test("a backdated payment is booked on its own day, to its bank account", async () => {
  const account = await api.post("/bank-accounts", { name: "Main", currency: "EUR" });
  const top = await topUp(await walletWith(), "offline", "5.00", {
    bankAccountId: account.id,
    receivedOn: "2020-02-29",
  });
  const booked = await run(
    `select debit, credit, effective_on, bank_account_id from postings where transaction_id = '${top.transactionId}'`,
  );
  expect([...booked]).toEqual([
    { debit: "bank", credit: "paid_credit", effective_on: "2020-02-29", bank_account_id: account.id },
  ]);
});

test("the manual's table of events is the code's", () => {
  const rows = readFileSync("docs/money.md", "utf8").matchAll(
    /^\| `(\w+)` +\|[^|]+\| ([a-z ]+?) +\| ([a-z ]+?) +\|$/gm,
  );
  const documented = Array.from(rows, ([, event, ...sides]) => [event, sides.map((side) => side.replaceAll(" ", "_"))]);
  expect(Object.fromEntries(documented)).toEqual(EVENTS);
});
