import type { HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Context as HonoContext } from "hono";
import { z } from "zod";
import { authenticateBearer } from "@/server/access/authenticate-bearer";
import { claimFor } from "@/server/context/claim";
import { contextFor } from "@/server/context/context";
import type { Actor } from "@/server/kit/actor";
import { type Download, downloadResponse } from "@/server/kit/download";
import { id, idempotencyKey } from "@/server/kit/fields";
import { LIMITS } from "@/server/kit/limits";
import { problemOf } from "@/server/kit/problem";
import { invalidField, isRefusal, notFound, Refusal } from "@/server/kit/refusal";
import { sha256 } from "@/server/kit/sha256";
import { parseInput } from "@/server/kit/validation";
import { jsonObjectIn, readBytes } from "./read-body";
import { type Route, takesBody } from "./route";

const NO_INPUT = z.strictObject({});
const NO_FILE = Buffer.alloc(0);
const KEY_HEADER = z.object({ "Idempotency-Key": idempotencyKey });

export function errorResponse(error: unknown, status: number, type: string, body: object): Response {
  const headers = new Headers({ "content-type": type });
  const retryAfter = isRefusal(error) && error.details.retryAfterSeconds;
  if (retryAfter) headers.set("retry-after", String(retryAfter));
  if (status === 401) headers.set("www-authenticate", "Bearer");
  return new Response(JSON.stringify(body), { status, headers });
}

export function problemResponse(error: unknown): Response {
  const problem = problemOf(error);
  return errorResponse(error, problem.status, "application/problem+json", problem);
}

export const noRoute = (c: HonoContext) =>
  new Refusal("not_found", `There is no route ${c.req.method} ${c.req.path.slice(0, 200)}.`);

export function bearerIn(authorization = ""): string {
  const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (!token)
    throw new Refusal("unauthenticated", 'Send an API key or a customer token as "Authorization: Bearer <key>".');
  return token;
}

export const bearerOf = (c: HonoContext) => bearerIn(c.req.header("authorization"));

/** Who holds the token and, for a customer, the address that the request came from. */
export async function actorOf(c: HonoContext, token: string): Promise<Actor> {
  const actor = await authenticateBearer(token);
  return actor.type === "customer" ? { ...actor, address: c.req.header("x-coffer-client-address") } : actor;
}

export function queryOf(c: HonoContext): Record<string, string> {
  const entries = Object.entries(c.req.queries()).map(([name, values]) => {
    if (values.length > 1) throw invalidField(name, "Must be given once.");
    // An offset's plus sign that was not escaped arrives as a space.
    return [name, values[0]?.replace(/^(\d{4}-\S+T[\d:.]+) (\d\d:\d\d)$/, "$1+$2")];
  });
  return Object.fromEntries(entries);
}

/** The path's ids, joined with the body or the query string. */
export function inputOf(route: Route, ids: Record<string, string>, given: Record<string, unknown>): unknown {
  for (const [name, value] of Object.entries(ids)) {
    if (!id.safeParse(value).success)
      throw notFound(name.replace(/Id$/, "").replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
    if (name in given && given[name] !== value)
      throw invalidField(name, "Is given in the path, and cannot be given again.");
    given[name] = value;
  }
  return parseInput(route.input ?? NO_INPUT, given);
}

export function checkedKey(key: string | undefined): string | undefined {
  if (key !== undefined) parseInput(KEY_HEADER, { "Idempotency-Key": key });
  return key;
}

export function runRoute(route: Route, actor: Actor, input: unknown, key?: string, file: Buffer = NO_FILE) {
  const asked = key && route.upload ? [input, sha256(file)] : input;
  return route.run(contextFor(actor, key ? claimFor(actor, key, route.operation, asked) : undefined), input, file);
}

export const headersOfJson = (body: string) => ({
  "content-type": "application/json",
  "cache-control": "no-store",
  "content-length": `${Buffer.byteLength(body)}`,
});

/** Authenticates, parses, calls the verb and shapes its answer. */
export const handlerOf = (route: Route) => async (c: HonoContext) => {
  const actor = await actorOf(c, bearerOf(c));
  if (takesBody(route)) parseInput(NO_INPUT, c.req.query());
  const input = inputOf(route, c.req.param(), takesBody(route) ? jsonObjectIn(await readBytes(c.req.raw)) : queryOf(c));
  const key = checkedKey(route.method === "POST" ? c.req.header("idempotency-key") : undefined);
  const file = route.upload ? await readBytes(c.req.raw, LIMITS.fileBytes) : undefined;
  const answer = await runRoute(route, actor, input, key, file);
  if ("file" in route.output) return downloadResponse(answer as Download);
  if (route.status === 204) return c.body(null, route.status);
  const body = JSON.stringify(answer);
  const outgoing = (c.env as Partial<HttpBindings> | undefined)?.outgoing;
  if (!outgoing) return c.body(body, route.status, headersOfJson(body));
  // A Response would wrap the body in a stream, at several times the cost.
  outgoing.writeHead(route.status, headersOfJson(body)).end(body);
  return RESPONSE_ALREADY_SENT;
};
