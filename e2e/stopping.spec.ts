import { once } from "node:events";
import { request } from "node:http";
import { apiClient } from "./support/api";
import { expect, test } from "./support/own-servers";
import { postgresPid } from "./support/server";
import { API_KEY, UNATTENDED } from "./support/test";

const SPENDERS = 8;
const FUNDS = 100_000;

const isServing = (url) =>
  fetch(`${url}/api/health`).then(
    (response) => response.ok,
    () => false,
  );

async function fundedWallet(api) {
  const customer = await api.post("/customers", { name: "Sample Customer" });
  const wallet = await api.post("/wallets", { customerId: customer.id, currency: "JPY" });
  const topUp = await api.post(`/wallets/${wallet.id}/top-ups`, { method: "offline", amount: String(FUNDS) });
  return { customer, wallet, topUp };
}

test("SIGTERM lets a request under way finish, then stops Postgres too", async ({ start, dataDir }) => {
  const coffer = await start(UNATTENDED);
  expect(postgresPid(dataDir)).toBeDefined();
  const slow = request(`${coffer.url}/api/v1/customers`, {
    method: "POST",
    headers: { authorization: `Bearer ${API_KEY}`, "content-type": "application/json", expect: "100-continue" },
  });
  await once(slow, "continue");

  const stopped = coffer.stop();
  await expect.poll(() => isServing(coffer.url)).toBe(false);
  const [response] = await once(slow.end(JSON.stringify({ name: "Sample Latecomer" })), "response");
  expect(response.statusCode).toBe(201);
  expect(await stopped).toBe(0);
  expect(postgresPid(dataDir)).toBeUndefined();
});

for (const ending of ["stop", "kill"]) {
  test(`nothing is left running after a ${ending} of npm start`, async ({ start, dataDir }) => {
    const coffer = await start(UNATTENDED, ["npm", "start"]);
    expect(await isServing(coffer.url)).toBe(true);
    await coffer[ending]();
    expect(await isServing(coffer.url)).toBe(false);
    expect(postgresPid(dataDir)).toBeUndefined();
  });
}

test("of two Coffers on one data folder, the second outlives the first, and its own log's reader", async ({
  start,
  dataDir,
}) => {
  const [first, second] = await Promise.all([start(UNATTENDED), start(UNATTENDED)]);
  const { wallet } = await fundedWallet(apiClient(first.url, API_KEY));
  const shared = postgresPid(dataDir);
  await first.stop();
  second.stopReading();
  await apiClient(second.url, API_KEY).get("/customers");
  expect((await apiClient(second.url, API_KEY).get(`/wallets/${wallet.id}`)).balance).toBe(String(FUNDS));
  expect(postgresPid(dataDir)).toBe(shared);
  await second.stop();
  expect(postgresPid(dataDir)).toBeUndefined();
});

for (const postgresToo of [false, true]) {
  const victims = postgresToo ? "Node and Postgres" : "Node";
  test(`after kill -9 of ${victims} amid spends, all that was acknowledged is there`, async ({ start, dataDir }) => {
    const before = await start(UNATTENDED);
    const postmaster = postgresPid(dataDir);
    let api = apiClient(before.url, API_KEY);
    const { customer, wallet, topUp } = await fundedWallet(api);

    const acknowledged = [];
    async function spendUntilKilled() {
      while (acknowledged.length < 100) {
        acknowledged.push((await api.post(`/wallets/${wallet.id}/spends`, { amount: "1" })).id);
      }
      await before.kill();
    }
    await Promise.allSettled(Array.from({ length: SPENDERS }, spendUntilKilled));
    expect(acknowledged.length).toBeGreaterThanOrEqual(100);
    if (postgresToo) process.kill(postmaster, "SIGKILL");

    const after = await start(UNATTENDED);
    api = apiClient(after.url, API_KEY);
    expect(postgresPid(dataDir) === postmaster).toBe(!postgresToo);
    expect((await api.get(`/customers/${customer.id}`)).name).toBe("Sample Customer");
    expect((await api.get(`/top-ups/${topUp.id}`)).status).toBe("completed");
    const { items } = await api.get(`/wallets/${wallet.id}/transactions?limit=1000`);
    const spends = items.filter((item) => item.amount === "-1").map((item) => item.id);
    expect(spends).toEqual(expect.arrayContaining(acknowledged));
    expect((await api.get(`/wallets/${wallet.id}`)).balance).toBe(String(FUNDS - spends.length));
    expect(await api.get("/books/verify")).toMatchObject({ ok: true, problems: [] });

    await after.stop();
    expect(postgresPid(dataDir)).toBeUndefined();
  });
}
