import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { api, FULL_KEY } from "@/testing/api";
import { balance, walletWith } from "@/testing/wallets";
import { restApp } from "./app";
import { takeSpend } from "./spend-lane";

const LEFT_TO_THE_ROUTER = 418;
const NO_WALLET = "01936b2a-7c1e-7000-8000-0123456789ab";

const server = createServer(
  (request, response) => takeSpend(request, response) ?? response.writeHead(LEFT_TO_THE_ROUTER).end(),
);
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close().closeAllConnections());

const pathOf = (walletId) => `/api/v1/wallets/${walletId}/spends`;

const requestOf = ({ body = '{"amount":"1"}', token = FULL_KEY, key, ...more } = {}) => ({
  method: "POST",
  headers: { ...(token && { authorization: `Bearer ${token}` }), ...(key && { "idempotency-key": key }) },
  body,
  ...more,
});

async function answerIn(response) {
  const names = ["content-type", "cache-control", "www-authenticate", "retry-after"];
  const headers = names.map((name) => response.headers.get(name));
  return { status: response.status, headers, body: await response.text() };
}

const byLane = async (path, asked) =>
  answerIn(await fetch(`http://127.0.0.1:${server.address().port}${path}`, requestOf(asked)));
const byRouter = async (path, asked) => answerIn(await restApp.request(path, requestOf(asked)));

test.each([
  ["the lane", byLane, byRouter],
  ["the router", byRouter, byLane],
])("a spend made by %s is answered alike when repeated the other way", async (key, first, second) => {
  const wallet = await walletWith("10");
  const body = '\uFEFF{"amount":"1","description":"Größe 日本"}';
  const answer = await first(pathOf(wallet.id), { key, body });
  expect([answer.status, JSON.parse(answer.body).description]).toEqual([201, "Größe 日本"]);
  expect(await second(pathOf(wallet.id), { key, body })).toEqual(answer);
  expect(JSON.parse((await second(pathOf(wallet.id), { key })).body).code).toBe("idempotency_mismatch");
  expect(await balance(wallet)).toBe("9.00");
});

test("the lane refuses what the router does, in the same words", async () => {
  const wallet = await walletWith("10");
  const portal = await api.post(`/customers/${wallet.customerId}/portal-sessions`);
  const cases = [
    [401, { token: null }],
    [401, { token: "unknown", body: "{" }],
    [403, { token: portal.token }],
    [400, { body: "{" }],
    [400, { body: "[]" }],
    [400, { body: new Uint8Array([0xff]) }],
    [422, { body: "" }],
    [422, { body: '{"amount":"1","colour":"red"}' }],
    [422, { body: `{"amount":"1","walletId":"${NO_WALLET}"}` }],
    [422, { key: "k".repeat(1000) }],
    [409, { body: '{"amount":"11"}' }],
    [404, {}, NO_WALLET],
    [404, {}, "-".repeat(36)],
  ];
  for (const [status, asked, walletId = wallet.id] of cases) {
    const answer = await byLane(pathOf(walletId), asked);
    expect(answer.status, answer.body).toBe(status);
    expect(answer).toEqual(await byRouter(pathOf(walletId), asked));
  }
  expect(await balance(wallet)).toBe("10.00");
});

test.each([
  ["a query string", "?amount=1", {}],
  ["a longer path", "/more", {}],
  ["another method", "", { method: "PUT" }],
  ["a large body", "", { body: `{"amount":"1"}${" ".repeat(10_000)}` }],
  ["a body of unknown length", "", { body: new Blob(['{"amount":"1"}']).stream(), duplex: "half" }],
])("a request with %s is left to the router", async (_, more, asked) => {
  expect((await byLane(pathOf(NO_WALLET) + more, asked)).status).toBe(LEFT_TO_THE_ROUTER);
});

test("a body that comes in pieces is waited for, and one that is cut short spends nothing", async () => {
  const wallet = await walletWith("10");
  async function begin() {
    const socket = connect(server.address().port, "127.0.0.1");
    const head = `POST ${pathOf(wallet.id)} HTTP/1.1\r\nhost: sample\r\nauthorization: Bearer ${FULL_KEY}`;
    socket.write(`${head}\r\ncontent-length: 15\r\n\r\n{"amount":"1"}`);
    const [, response] = await once(server, "request");
    return { socket, response };
  }
  const cut = await begin();
  cut.socket.destroy();
  await once(cut.response, "close");
  const slow = await begin();
  slow.socket.write(" ");
  await vi.waitUntil(() => slow.response.writableEnded, 10_000);
  expect([slow.response.statusCode, await balance(wallet)]).toEqual([201, "9.00"]);
});
