// A paid API on Coffer. It lays out JSON, for 0.0001 a line. docs/integrating.md shows how to run it.

import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const { COFFER_URL = "http://127.0.0.1:3000", PORT = "4000", KEY, WALLET, WEBHOOK_SECRET } = process.env;
if (!KEY || !WALLET || !WEBHOOK_SECRET) throw new Error("Set KEY, WALLET and WEBHOOK_SECRET.");

const MINUTE = 60_000;
const MOST_LINES = 1000;
const MOST_BYTES = 100_000;

// Both of these would be tables in your database.
const walletsByCaller = new Map([["Bearer sample-caller", WALLET]]);
const seenEvents = new Set();

/** Money is a decimal string, and never a float. */
const priceOf = (lines) => `0.${String(lines).padStart(4, "0")}`;

/** Every try goes under the same key, so the act happens once even if its answer is lost. */
async function coffer(path, body = {}) {
  const headers = { authorization: `Bearer ${KEY}`, "idempotency-key": randomUUID() };
  for (let tries = 1; ; tries++) {
    let wait = 100 * 2 ** tries;
    try {
      const request = { method: "POST", headers, body: JSON.stringify(body), signal: AbortSignal.timeout(15_000) };
      const response = await fetch(`${COFFER_URL}/api/v1${path}`, request);
      wait = 1000 * Number(response.headers.get("retry-after")) || wait;
      const answer = await response.json();
      if (response.ok) return answer;
      throw Object.assign(new Error(answer.detail), { code: answer.code, refused: response.status < 500 });
    } catch (error) {
      if (error.refused || tries === 5) throw error;
    }
    await sleep(wait);
  }
}

function layOut(json) {
  const lines = JSON.stringify(JSON.parse(json), null, 2).split("\n");
  if (lines.length > MOST_LINES) throw new Error(`That is more than ${MOST_LINES} lines.`);
  return lines;
}

async function serveCaller(headers, body) {
  const wallet = walletsByCaller.get(headers.authorization);
  if (!wallet) return [401, "Unknown caller."];
  const hold = await coffer(`/wallets/${wallet}/holds`, {
    amount: priceOf(MOST_LINES),
    description: "JSON layout",
    // Should this process die, the credit comes free by itself.
    expiresAt: new Date(Date.now() + 10 * MINUTE),
  });
  let lines;
  try {
    lines = layOut(body.toString());
  } catch (error) {
    await coffer(`/holds/${hold.id}/release`);
    return [400, `Nothing was charged. ${error.message}`];
  }
  await coffer(`/holds/${hold.id}/capture`, { amount: priceOf(lines.length) });
  return [200, lines.join("\n")];
}

function isSigned({ "webhook-id": id, "webhook-timestamp": seconds, "webhook-signature": signatures = "" }, body) {
  const key = Buffer.from(WEBHOOK_SECRET.replace("whsec_", ""), "base64");
  const digest = createHmac("sha256", key).update(`${id}.${seconds}.`).update(body).digest("base64");
  const expected = Buffer.from(`v1,${digest}`);
  const matches = (given) => given.length === expected.length && timingSafeEqual(given, expected);
  const isRecent = Math.abs(Date.now() - 1000 * Number(seconds)) < 5 * MINUTE;
  // For a day after a secret is rotated, there are two signatures.
  return isRecent && signatures.split(" ").some((signature) => matches(Buffer.from(signature)));
}

function receiveEvent(headers, body) {
  if (!isSigned(headers, body)) return [401, "Not signed by Coffer."];
  if (seenEvents.has(headers["webhook-id"])) return [200, "Already seen."];
  const { type, data } = JSON.parse(body);
  if (type === "top_up.completed") console.log(`Topped up by ${data.amount} ${data.currency}.`);
  seenEvents.add(headers["webhook-id"]);
  return [200, "Received."];
}

async function answer(request) {
  const handle = { "POST /layout": serveCaller, "POST /webhook": receiveEvent }[`${request.method} ${request.url}`];
  if (!handle) return [404, "Not found."];
  if (!(Number(request.headers["content-length"]) <= MOST_BYTES)) return [413, "Send a Content-Length up to 100 kB."];
  return handle(request.headers, Buffer.concat(await request.toArray()));
}

function answerFailure(error) {
  if (error.code === "insufficient_funds") return [402, "Out of credit."];
  console.error(error);
  return [503, "Billing failed. Try again later."];
}

createServer(async (request, response) => {
  const [status, text] = await answer(request).catch(answerFailure);
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${text}\n`);
}).listen(Number(PORT), "127.0.0.1", () => console.log(`Listening on port ${PORT}.`));
