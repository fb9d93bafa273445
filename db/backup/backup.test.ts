import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { drizzle } from "drizzle-orm/postgres-js";
import { afterAll, expect, test } from "vitest";
import { runtime } from "@/server/kit/runtime";
import { findProblems } from "@/server/ledger/verify";
import { install } from "@/server/settings/install";
import { api } from "@/testing/api";
import { belongings } from "@/testing/belongings";
import { newDatabase, onDatabase } from "@/testing/databases";
import { spend, times, topUp, walletWith } from "@/testing/wallets";
import { checkBackup } from "./read-backup";
import { restoreBackup } from "./restore-backup";
import { takeBackup } from "./take-backup";

const folder = mkdtempSync(join(tmpdir(), "coffer-backups-"));
afterAll(() => rmSync(folder, { recursive: true }));

const AWKWARD = "\\.\n\\.\n\\N\t\u2028 ünï 💶";
await belongings();
const wallet = await walletWith("1000.00");
await topUp(wallet, "offline", "1.00", { comment: AWKWARD });
await times(3, () =>
  api.post("/spends/batch", { items: Array(1000).fill({ walletId: wallet.id, amount: "0.000000001" }) }),
);

const whole = join(folder, "whole.gz");
await takeBackup(runtime().databaseUrl, whole);
const text = gunzipSync(readFileSync(whole)).toString();

function saved(content) {
  const file = join(folder, `copy-${readdirSync(folder).length}`);
  writeFileSync(file, content);
  return file;
}

/** Every row, constraint, index and trigger. */
const contentsOf = (url) =>
  onDatabase(url, async (sql) => {
    const contents = {};
    for (const { tablename } of await sql`select tablename from pg_tables where schemaname = 'public'`) {
      [contents[tablename]] = await sql`select count(*), md5(string_agg(t::text, '' order by t::text)),
        (select array_agg(conname || pg_get_constraintdef(oid) order by conname) from pg_constraint where conrelid = ${tablename}::text::regclass) as constraints,
        (select array_agg(indexdef order by indexname) from pg_indexes where tablename = ${tablename}) as indexes,
        (select count(*) from pg_trigger where tgrelid = ${tablename}::text::regclass) as triggers
        from ${sql(tablename)} t`;
    }
    return contents;
  });

const source = await contentsOf(runtime().databaseUrl);
const asDrizzle = (sql) => drizzle(sql, { casing: "snake_case" });

test("a backup is its owner's alone, and restores every row, also where a first start has been", async () => {
  expect(statSync(whole).mode & 0o777).toBe(0o600);
  const [empty, startedOnce] = [await newDatabase(), await newDatabase("migrated")];
  await onDatabase(startedOnce, (sql) => install(asDrizzle(sql), "live"));
  await restoreBackup(empty, whole);
  await restoreBackup(startedOnce, saved(text));
  expect(await contentsOf(empty)).toEqual(source);
  expect(await contentsOf(startedOnce)).toEqual(source);
  const [{ ahead }] = await onDatabase(
    empty,
    (sql) => sql`select nextval('postings_id_seq') > (select max(id) from postings) as ahead`,
  );
  expect(ahead).toBe(true);
});

test("a backup amid spends is of one instant", async () => {
  let spending = true;
  const spenders = times(4, async () => {
    while (spending) await spend(wallet, "0.01");
  });
  const file = join(folder, "busy.gz");
  await takeBackup(runtime().databaseUrl, file).finally(() => {
    spending = false;
  });
  await spenders;
  const url = await newDatabase();
  await restoreBackup(url, file);
  expect(await onDatabase(url, (sql) => findProblems(asDrizzle(sql)))).toEqual([]);
  const transactionsIn = async (each) => Number((await contentsOf(each)).transactions.count);
  expect(await transactionsIn(url)).toBeLessThan(await transactionsIn(runtime().databaseUrl));
});

test("nothing is written over: no file, no customers, and no database under a running Coffer", async () => {
  await expect(takeBackup(runtime().databaseUrl, whole)).rejects.toThrow("already exists");
  await expect(takeBackup(runtime().databaseUrl, join(folder, "none/x.gz"))).rejects.toThrow("There is no folder");
  await expect(takeBackup(runtime().databaseUrl, join(folder, "x".repeat(250)))).rejects.toThrow("ENAMETOOLONG");
  await expect(restoreBackup(runtime().databaseUrl, whole)).rejects.toThrow("never writes over them");
  const url = await newDatabase("migrated");
  await onDatabase(url, async (sql) => {
    await sql`set application_name = coffer`;
    await expect(restoreBackup(url, whole)).rejects.toThrow("Stop it first");
  });
});

test.each([
  ["is cut short", () => readFileSync(whole).subarray(0, -20), "cut short"],
  ["was cut short unpacked", () => text.slice(0, text.length / 2), "cut short"],
  ["has another amount", () => gzipSync(text.replace("\t1000.0", "\t9000.0")), "has been changed"],
  ["has more at its end", () => `${text}more`, "has been changed"],
  ["was saved by an editor", () => `\ufeff${text.replaceAll("\n", "\r\n")}`, "has been changed"],
  ["is empty", () => "", "not a backup"],
  ["is something else", () => gzipSync("-- PostgreSQL database dump\n"), "not a backup"],
  ["has a later schema", () => text.replace('],"tables"', ',9000000000000],"tables"'), "later version"],
  ["has a later format", () => text.replace('"version":1', '"version":2'), "later version"],
])("a file that %s is refused", async (_, content, words) => {
  await expect(checkBackup(saved(content()))).rejects.toThrow(words);
});

test.each([
  ["its checksum", "\t1000.0", "\t9000.0", "has been changed"],
  ["a row", "\t1000.0", "\tmany", "numeric"],
])("a restore that fails at %s leaves the database as it was", async (_, from, to, words) => {
  const url = await newDatabase("migrated");
  await onDatabase(url, (sql) => install(asDrizzle(sql), "live"));
  const before = await contentsOf(url);
  await expect(restoreBackup(url, saved(text.replace(from, to)))).rejects.toThrow(words);
  expect(await contentsOf(url)).toEqual(before);
});
