import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { runDueWork } from "@/server/due-work/run-due-work";
import { startWorker } from "@/server/jobs/worker";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { api } from "@/testing/api";
import { receiver } from "@/testing/receiver";
import { invoiceFor, passDays, spend, times, topUp, walletWith } from "@/testing/wallets";

const COMPLETED = { eventTypes: ["top_up.completed"] };
const verified = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);
const sendTest = (endpoint) => api.post(`/webhook-endpoints/${endpoint.id}/test`);

test("what is committed is delivered once and verifies, and what is refused is not", async () => {
  const endpoint = await receiver();
  const wallet = await walletWith("10.00");
  const spent = await spend(wallet, "1.00");
  await expect(topUp(wallet, "charge", "5.00")).rejects.toThrow("409");
  await invoiceFor(wallet, "2.00");
  await times(3, runDueWork);
  const events = endpoint.received.map((each) => verified(endpoint.secret, each));
  expect(events.map((event) => event.type).sort()).toEqual([
    "invoice.opened",
    "invoice.paid",
    "top_up.completed",
    ...Array(3).fill("transaction.created"),
  ]);
  expect(events.find((event) => event.data.id === spent.id).data).toEqual(spent);
});

test("a spend writes an event only if someone listens", async () => {
  await receiver(COMPLETED);
  const wallet = await walletWith("10.00");
  await spend(wallet, "1.00");
  expect((await api.get(`/events?customerId=${wallet.customerId}`)).items).toMatchObject([
    { type: "top_up.completed" },
  ]);
});

test("a delivery is retried with back-off for three days, and can be replayed", async () => {
  let status = 302;
  const endpoint = await receiver({ ...COMPLETED, answer: () => status });
  await walletWith("10.00");
  await runDueWork();
  const waits = [];
  for (let [delivery] = await endpoint.log(); delivery.status === "pending"; [delivery] = await endpoint.log()) {
    waits.push(Date.parse(delivery.nextAttemptAt) - Date.parse(delivery.attempts.at(-1).at));
    await api.post("/sandbox/clock", {
      advanceTo: new Date(Date.parse(delivery.nextAttemptAt) + 20_000).toISOString(),
    });
  }
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
  expect(Math.floor(waits.reduce((a, b) => a + b) / 86_400_000)).toBe(3);
  expect(new Set(endpoint.received.map((each) => each.headers["webhook-id"])).size).toBe(1);
  const [failed] = await endpoint.log();
  expect(failed.status).toBe("failed");
  status = 200;
  expect((await api.post(`/webhook-deliveries/${failed.id}/replay`)).status).toBe("delivered");
});

test("a backlog meets an endpoint that is down with one round, and is delivered once when it is back", async () => {
  let status = 500;
  const endpoint = await receiver({ eventTypes: ["transaction.created"], answer: () => status });
  const wallet = await walletWith("10.00");
  await times(3, () => api.post("/spends/batch", { items: Array(100).fill({ walletId: wallet.id, amount: "0.01" }) }));
  await runDueWork();
  expect(endpoint.received).toHaveLength(16);
  status = 204;
  await passDays(1);
  const ids = endpoint.received.slice(16).map(({ event }) => event.id);
  expect([ids.length, new Set(ids).size]).toEqual([301, 301]);
});

test("an endpoint that hangs delays no other", async () => {
  let release = () => {};
  const held = new Promise((resolve) => {
    release = () => resolve(200);
  });
  const [hanging, sound] = [await receiver({ ...COMPLETED, answer: () => held }), await receiver(COMPLETED)];
  const worker = startWorker();
  onTestFinished(() => worker.stop());
  for (const count of [1, 2]) {
    await walletWith("1.00");
    await vi.waitFor(() => expect(sound.received).toHaveLength(count), 10_000);
  }
  expect((await hanging.log()).map((delivery) => delivery.attempts)).toEqual([[], []]);
  release();
  await vi.waitFor(() => expect(hanging.received).toHaveLength(2), 10_000);
});

test("after a rotation both secrets verify for a day, and then only the new one", async () => {
  const endpoint = await receiver(COMPLETED);
  const { secret } = await api.post(`/webhook-endpoints/${endpoint.id}/rotate-secret`);
  await sendTest(endpoint);
  await passDays(1.1);
  await sendTest(endpoint);
  const [during, after] = endpoint.received;
  for (const [key, sent] of [
    [endpoint.secret, during],
    [secret, during],
    [secret, after],
  ])
    expect(verified(key, sent).type).toBe("webhook.test");
  expect(() => verified(endpoint.secret, after)).toThrow("No matching signature");
  expect(JSON.stringify(await api.get("/webhook-endpoints"))).not.toContain("whsec_");
});

test.each(["127.0.0.1", "localhost"])(
  "when live, %s is refused at connection time unless a setting allows it",
  async (host) => {
    const endpoint = await receiver({ host });
    const sandbox = runtime();
    onTestFinished(() => setRuntime(sandbox));
    setRuntime({ ...sandbox, payments: "none" });
    expect((await sendTest(endpoint)).attempts).toMatchObject([
      { status: null, detail: expect.stringContaining("The address is private") },
    ]);
    expect(endpoint.received).toEqual([]);
    setRuntime({ ...sandbox, payments: "none", webhookNetworks: ["127.0.0.0/8", "::1"] });
    expect((await sendTest(endpoint)).status).toBe("delivered");
  },
);
