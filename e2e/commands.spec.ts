import { existsSync } from "node:fs";
import { join } from "node:path";
import postgres from "postgres";
import { startEmbeddedPostgres } from "@/db/embedded";
import { apiClient } from "./support/api";
import { commandOn } from "./support/command";
import { newWallet } from "./support/money";
import { expect, test } from "./support/own-servers";
import { postgresPid } from "./support/server";
import { API_KEY, UNATTENDED } from "./support/test";

test("a backup under load restores with the same balances, documents and keys", async ({ start, dataDir }) => {
  const [file, elsewhere] = [join(dataDir, "sample.backup.gz"), join(dataDir, "elsewhere")];
  const first = await start(UNATTENDED);
  const before = apiClient(first.url, API_KEY);
  const [still, busy] = [await newWallet(before, { paid: "12.34" }), await newWallet(before, { paid: "100000" })];
  const spend = (api, key) => api.post(`/wallets/${busy.id}/spends`, { amount: "1" }, { "idempotency-key": key });
  const early = await spend(before, "early");

  let spending = true;
  const spenders = Promise.all(
    [1, 2].map(async () => {
      while (spending) await spend(before, crypto.randomUUID());
    }),
  );
  const backup = await commandOn(dataDir)("backup", file);
  spending = false;
  await spenders;
  expect(backup).toMatchObject({ exitCode: 0, stdout: expect.stringContaining(file) });

  expect(await commandOn(elsewhere)("restore", file)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("The books agree"),
  });
  expect(postgresPid(elsewhere)).toBeUndefined();
  const second = await start({ COFFER_DATA_DIR: elsewhere });
  const after = apiClient(second.url, API_KEY);
  for (const path of [`/wallets/${still.id}`, "/documents"])
    expect(await after.get(path)).toEqual(await before.get(path));
  const [last] = (await after.get(`/wallets/${busy.id}/transactions?limit=1`)).items;
  expect(last.sequence).toBeGreaterThan(early.sequence);
  expect(await after.get(`/transactions/${last.id}`)).toEqual(await before.get(`/transactions/${last.id}`));
  expect(await spend(after, "early")).toEqual(early);
  expect((await spend(after, "late")).balanceAfter).toBe(`${Number(last.balanceAfter) - 1}.00`);
});

test("the commands let someone back in, and tell when the books do not agree", async ({ start, dataDir }) => {
  const server = await start({ ...UNATTENDED, COFFER_PAYMENTS: "none" });
  const coffer = commandOn(dataDir, { COFFER_URL: server.url });
  const { stdout: key } = await coffer("create-key", "Sample key", "--scopes", "customers, money");
  expect(key).toMatch(/^coffer_live_\S+$/);
  const wallet = await newWallet(apiClient(server.url, key), { paid: "5" });
  expect((await apiClient(server.url, key).request("GET", "/customers")).status).toBe(403);
  const [link] = /http\S+/.exec((await coffer("create-admin", "rescue@example.com")).stdout);
  expect(await (await fetch(link)).text()).toContain("rescue@example.com");

  const database = await startEmbeddedPostgres(dataDir);
  const sql = postgres(database.url);
  await sql`update wallets set paid = 6 where id = ${wallet.id}`.finally(() => sql.end().then(database.stop));
  expect(await coffer("verify")).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/^The books do not agree/),
  });
});

test("a command given the wrong data folder says so, and makes no database there", async ({ dataDir }) => {
  const refused = await commandOn(dataDir)("backup", join(dataDir, "sample.backup.gz"));
  expect(refused).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/^There is no Coffer database in .*\.$/),
  });
  expect((await commandOn(dataDir)("create-key", "Sample", "--scopes", "read,spends")).stderr).toContain(
    'no scope "spends"',
  );
  expect(existsSync(join(dataDir, "postgres"))).toBe(false);
});
