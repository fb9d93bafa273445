import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { freePort } from "@/server/kit/free-port";
import { API_KEY, expect, test } from "./support/test";

/** Passes every request on, and loses the answer to the first under each idempotency key. */
function losingProxy(target) {
  const keys = new Set();
  return createServer(async (request, response) => {
    const { authorization, "idempotency-key": key } = request.headers;
    const body = Buffer.concat(await request.toArray());
    const headers = { authorization, "idempotency-key": key };
    const answer = await fetch(target + request.url, { method: "POST", headers, body });
    if (keys.has(key)) response.writeHead(answer.status).end(await answer.text());
    else response.destroy();
    keys.add(key);
  }).listen(0, "127.0.0.1");
}

test("the manual's paid API charges once for work done, and takes each signed webhook once", async ({
  coffer,
  api,
}) => {
  const proxy = losingProxy(coffer.url);
  const [port] = await Promise.all([freePort(), once(proxy, "listening")]);
  const url = `http://127.0.0.1:${port}`;
  const customer = await api.post("/customers", { name: "Sample Caller" });
  const wallet = await api.post("/wallets", { customerId: customer.id, currency: "EUR" });
  const endpoint = await api.post("/webhook-endpoints", { url: `${url}/webhook`, eventTypes: ["top_up.completed"] });
  const example = spawn(process.execPath, ["docs/examples/metered-api.mjs"], {
    env: {
      ...{ COFFER_URL: `http://127.0.0.1:${proxy.address().port}`, PORT: `${port}` },
      ...{ KEY: API_KEY, WALLET: wallet.id, WEBHOOK_SECRET: endpoint.secret },
    },
  });
  let printed = "";
  for (const stream of [example.stdout, example.stderr]) stream.on("data", (text) => (printed += text));
  const post = async (path, body, headers) => (await fetch(url + path, { method: "POST", body, headers })).status;
  const call = (body) => post("/layout", body, { authorization: "Bearer sample-caller" });

  try {
    await expect.poll(() => printed).toContain("Listening");
    expect(await call("[1, 2]")).toBe(402);
    const topUp = await api.post(`/wallets/${wallet.id}/top-ups`, { method: "offline", amount: "5.43" });
    expect([await call("[1, 2]"), await call("not JSON")]).toEqual([200, 400]);
    expect(await api.get(`/wallets/${wallet.id}`)).toMatchObject({ balance: "5.4296", held: "0.00" });

    await expect.poll(() => printed).toContain("Topped up by 5.43 EUR.");
    const { items } = await api.get(`/webhook-endpoints/${endpoint.id}/deliveries`);
    const delivery = items.find(({ payload }) => payload.includes(topUp.id));
    const { attempts } = await api.post(`/webhook-deliveries/${delivery.id}/replay`);
    expect(attempts.map(({ detail }) => detail.trim())).toContain("Already seen.");
    const unsigned = {
      "webhook-id": "another",
      "webhook-timestamp": `${Math.floor(Date.now() / 1000)}`,
      "webhook-signature": `v1,${"A".repeat(43)}=`,
    };
    expect(await post("/webhook", delivery.payload, unsigned)).toBe(401);
    expect(printed.match(/5\.43/g)).toHaveLength(1);
  } finally {
    example.kill();
    proxy.close();
    await api.request("DELETE", `/webhook-endpoints/${endpoint.id}`);
  }
});
