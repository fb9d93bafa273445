import { expect, test } from "vitest";
import { closeDatabase } from "@/db/client";
import { createApiKey } from "@/server/access/create-api-key";
import { contextFor } from "@/server/context/context";
import { runDueWork } from "@/server/due-work/run-due-work";
import { SYSTEM } from "@/server/kit/actor";
import { freePort } from "@/server/kit/free-port";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { api, apiAs, FULL_KEY } from "@/testing/api";
import { walletWith } from "@/testing/wallets";
import { probesApp } from "./probes";

const METRICS_KEY = "sample-key-for-metrics-0123456789";

const ask = (path, key) =>
  probesApp(METRICS_KEY).request(path, { headers: key ? { authorization: `Bearer ${key}` } : {} });
const status = async (path, key) => (await ask(path, key)).status;

async function metric(name) {
  const lines = (await (await ask("/api/metrics", METRICS_KEY)).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
}

test("metrics need their own key or one that reads, and their own key opens nothing else", async () => {
  const spender = await createApiKey(contextFor(SYSTEM), { name: "Sample", scopes: ["spend"] });
  const customer = await api.post(`/customers/${(await walletWith()).customerId}/portal-sessions`);
  const keys = [undefined, "wrong", spender.secret, customer.token, FULL_KEY, METRICS_KEY];
  expect(await Promise.all(keys.map((key) => status("/api/metrics", key)))).toEqual([401, 401, 403, 403, 200, 200]);
  expect((await apiAs(METRICS_KEY).send("GET", "/customers")).status).toBe(401);
});

test("work that no worker has done shows as overdue", async () => {
  await walletWith("10.00");
  expect(await metric('coffer_work_overdue_seconds{sweep="events"}')).toBeGreaterThan(0);
  await runDueWork();
  expect(await metric('coffer_work_overdue_seconds{sweep="events"}')).toBe(0);
  expect(await metric("coffer_books_problems")).toBe(0);
  expect(await metric("coffer_database_up")).toBe(1);
});

test("without its database a process is alive, not ready, and says so in its metrics", async () => {
  const statuses = () => Promise.all(["/live", "/ready", ""].map((probe) => status(`/api/health${probe}`)));
  expect(await statuses()).toEqual([200, 200, 200]);
  const before = runtime();
  await closeDatabase();
  setRuntime({ ...before, databaseUrl: `postgres://127.0.0.1:${await freePort()}/none` });
  try {
    expect(await statuses()).toEqual([200, 503, 503]);
    expect(await metric("coffer_database_up")).toBe(0);
  } finally {
    await closeDatabase();
    setRuntime(before);
  }
});
