import type { IncomingMessage, ServerResponse } from "node:http";
import { authenticateBearer } from "@/server/access/authenticate-bearer";
import { required } from "@/server/kit/refusal";
import { SPEND_OPERATION } from "@/server/spending/spend";
import { bearerIn, checkedKey, headersOfJson, inputOf, problemResponse, runRoute } from "./handle";
import { jsonObjectIn } from "./read-body";
import { V1_BASE } from "./v1/app";
import { spendingRoutes } from "./v1/spending";

// Routing a request and wrapping it as a `Request` is a seventh of what a spend costs in Node. An ordinary spend takes
// the same steps here on Node's own objects, and one that is unusual in any way goes through the router.

const PATH = new RegExp(`^${V1_BASE}/wallets/([\\da-f-]{36})/spends$`);
/** The body is read before the key is checked, so only a small one is taken. */
const MOST_BYTES = 8 * 1024;

const route = required(
  spendingRoutes.routes.find(({ operation }) => operation === SPEND_OPERATION),
  "route of a spend",
);

const bodyOf = (request: IncomingMessage) =>
  new Promise<Buffer>((resolve) => {
    const chunks: Buffer[] = [];
    request.on("data", (chunk) => chunks.push(chunk)).on("end", () => resolve(Buffer.concat(chunks)));
  });

async function answer(request: IncomingMessage, response: ServerResponse, walletId: string) {
  try {
    const bytes = await bodyOf(request);
    const actor = await authenticateBearer(bearerIn(request.headers.authorization));
    const input = inputOf(route, { walletId }, jsonObjectIn(bytes));
    const key = checkedKey(request.headers["idempotency-key"] as string | undefined);
    const body = JSON.stringify(await runRoute(route, actor, input, key));
    response.writeHead(route.status, headersOfJson(body)).end(body);
  } catch (error) {
    const problem = problemResponse(error);
    response.statusCode = problem.status;
    response.setHeaders(problem.headers).end(await problem.text());
  }
}

/** Answers an ordinary spend. Any other request is left untouched, and gives `undefined`. */
export function takeSpend(request: IncomingMessage, response: ServerResponse): Promise<void> | undefined {
  const walletId = request.method === "POST" && PATH.exec(request.url ?? "")?.[1];
  if (!walletId || !(Number(request.headers["content-length"]) <= MOST_BYTES)) return undefined;
  return answer(request, response, walletId);
}
