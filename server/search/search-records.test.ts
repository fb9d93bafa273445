import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database } from "@/db/client";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { api } from "@/testing/api";
import { bankAccount, daysAgo, importFile, linesOf } from "@/testing/statements";
import { invoiceFor, providerSays, spend, subWallet, times, topUp, walletWith } from "@/testing/wallets";
import { lookupsFor } from "./lookups";
import { searchRecords, searchRecordsInput } from "./search-records";

const hitsFor = async (search, actor = SYSTEM) =>
  (await searchRecords(contextFor(actor), searchRecordsInput.parse({ search }))).hits;
const idsFor = async (search) => (await hitsFor(search)).map(({ id }) => id);
const providerRefOf = async (table, condition) =>
  (await database().execute(sql.raw(`select provider_ref from ${table} where ${condition}`)))[0].provider_ref;

const wallet = await walletWith(null, { card: "succeeds", externalId: "acct-7" });
const customer = await api.patch(`/customers/${wallet.customerId}`, {
  name: "Ärger & Söhne 100%",
  email: "office@aerger.example",
  externalId: "crm-4711",
});
const invoice = await invoiceFor(wallet, "9.00", { externalId: "bill-1" });
const charged = await topUp(wallet, "charge", "50.00", { externalId: "order-9" });
await providerSays(charged, "refunded", "1.00");
const offline = await topUp(wallet, "offline", "20.00", { reference: "Wire 88/2030" });
const advance = await topUp(wallet, "advance", "30.00");
const unpaid = await invoiceFor({ ...wallet, currency: "USD" }, "5.00").then(() => topUp(wallet, "invoice", "5.00"));
await api.post(`/invoices/${unpaid.invoiceId}/payments`, { source: "offline", amount: "1.00", reference: "Cheque 12" });
const depot = await subWallet(wallet, { name: "North depot" });
const spent = await spend(wallet, "2.50");
const hold = await api.post(`/wallets/${wallet.id}/holds`, { amount: "1.00" });
const account = await bankAccount();
await importFile(account, `Date,Text,Transaction id,Amount\n${daysAgo(1)},Deposit for March,BK-555,12.00`);
const [line] = await linesOf(account);

test.each([
  ["the start of a name", "är", customer.id],
  ["the middle of a name", "SÖHNE", customer.id],
  ["part of an email address", "@aerger", customer.id],
  ["a customer's external id", "crm-4711", customer.id],
  ["a document's number", "INV-000001", invoice.documentId],
  ["a number without its zeros", "inv 1", invoice.documentId],
  ["a receipt's number", "rct1", charged.documentId],
  ["an invoice's external id", "bill-1", invoice.documentId],
  ["the reference of an invoice's payment", "cheque", unpaid.documentId],
  ["a payment reference as a bank prints it", wallet.paymentReference.toLowerCase().replace(/.{4}/g, "$& "), wallet.id],
  ["the start of a payment reference", wallet.paymentReference.slice(0, 9), wallet.id],
  ["a payment reference within a text", `Thanks! ${wallet.paymentReference} March`, wallet.id],
  ["a wallet's external id", "acct-7", wallet.id],
  ["a sub-wallet's name", "north", depot.id],
  ["a top-up's reference", "wire 88", offline.id],
  ["a top-up's external id", "order-9", charged.id],
  ["a settlement reference", advance.settlementReference.toUpperCase(), advance.id],
  [
    "the provider's id of a top-up's payment",
    await providerRefOf("payments", `top_up_id = '${charged.id}'`),
    charged.id,
  ],
  [
    "the provider's id of an invoice's",
    await providerRefOf("payments", `invoice_id = '${invoice.id}'`),
    invoice.documentId,
  ],
  ["the provider's id of a refund", await providerRefOf("reversals", "true"), charged.id],
  ["a bank's id of a line", "bk-555", line.id],
  ["the start of a line's text", "deposit for", line.id],
  ["a pasted address", `https://coffer.example/admin/wallets/${wallet.id}?tab=lots`, wallet.id],
  ["an invoice's id", invoice.id, invoice.documentId],
  ["a hold's id", hold.id, wallet.id],
  ...Object.entries({ customer, offline, spent, line }).map(([name, { id }]) => [`the id of ${name}`, id, id]),
])("%s finds its record and no other", async (_, search, id) => {
  expect(await idsFor(search)).toEqual([id]);
});

test("a hit says whose it is, how much, and what it was found by", async () => {
  expect(await hitsFor("wire")).toMatchObject([
    { kind: "top_up", method: "offline", customerName: customer.name, amount: "20.00", why: "Reference Wire 88/2030" },
  ]);
});

test("bare digits find that number in every series, and a begun number the latest that it may become", async () => {
  const numbersFor = async (search) => (await hitsFor(search)).map(({ number }) => number);
  expect(await numbersFor("1")).toEqual(["ADV-000001", "INV-000001", "RCT-000001"]);
  expect(await numbersFor("INV-000")).toEqual(["INV-000003", "INV-000002", "INV-000001"]);
});

test("of many namesakes five are given, and the very name comes first", async () => {
  await times(7, (n) => api.post("/customers", { name: `Acme branch ${n}` }));
  await api.post("/customers", { name: "A friend of Acme" });
  await api.post("/customers", { name: "ACME" });
  const names = (await hitsFor("acme")).map(({ customerName }) => customerName);
  expect(names).toEqual(["ACME", ...[0, 1, 2, 3].map((n) => `Acme branch ${n}`)]);
});

test("the words are never a pattern, and must be some but not too many", async () => {
  for (const search of ["%", "Ärg_r", "\\", "' or true --"]) expect(await idsFor(search)).toEqual([]);
  expect(await idsFor("Söhne 100%")).toEqual([customer.id]);
  await expect(hitsFor(" ")).rejects.toThrow("Must not be empty.");
  await expect(hitsFor("a".repeat(201))).rejects.toThrow("Must be at most 200 characters.");
});

test("a customer, and a key that may not read, are refused", async () => {
  for (const actor of [
    { type: "customer", id: customer.id },
    { type: "api_key", id: "", scopes: ["spend"] },
  ]) {
    await expect(hitsFor("acme", actor)).rejects.toMatchObject({ code: "forbidden" });
  }
});

test("an index serves every part of a search", async () => {
  await database().transaction(async (db) => {
    await db.execute(
      sql`insert into customers (id, name, created_at) select gen_random_uuid(), md5(n::text), now() from generate_series(1, 5000) n`,
    );
    await db.execute(
      sql`analyze customers; set local enable_seqscan = off; set local enable_hashjoin = off; set local enable_mergejoin = off`,
    );
    const stepsOf = (step) => [step, ...(step.Plans ?? []).flatMap(stepsOf)];
    for (const search of ["acme", "ac", "someone.with.a.long.name@example.com", "inv 1", "RF12", wallet.id]) {
      const [plan] = await db.execute(sql`explain (format json) ${lookupsFor(search)}`);
      const scans = stepsOf(plan["QUERY PLAN"][0].Plan).filter((step) =>
        /^(Seq|Index|Bitmap Index)/.test(step["Node Type"]),
      );
      expect(scans.length).toBeGreaterThan(10);
      expect(
        scans.filter((step) => !step["Index Cond"]),
        search,
      ).toEqual([]);
    }
  });
});
