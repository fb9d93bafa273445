import { Hono, type Context as HonoContext } from "hono";
import { parse, stringify } from "lossless-json";
import { z } from "zod";
import { claimFor } from "@/server/context/claim";
import { contextFor } from "@/server/context/context";
import { type Problem, problemOf } from "@/server/kit/problem";
import { invalidField, notFound } from "@/server/kit/refusal";
import { parseInput } from "@/server/kit/validation";
import { actorOf, errorResponse, noRoute, queryOf } from "../handle";
import { openApiOf } from "../openapi";
import { jsonObjectIn, readBytes } from "../read-body";
import { referencePage } from "../reference-page";
import { patternOf, type Route, takesBody } from "../route";
import type { Vendor } from "./vendor";

const NO_INPUT = z.strictObject({});
const NO_FILE = Buffer.alloc(0);

async function inputOf(c: HonoContext, route: Route): Promise<unknown> {
  const schema = route.input ?? NO_INPUT;
  if (takesBody(route)) parseInput(NO_INPUT, c.req.query());
  const given = takesBody(route) ? jsonObjectIn(await readBytes(c.req.raw), parse) : queryOf(c);
  for (const [name, value] of Object.entries<string>(c.req.param())) {
    if (!z.safeParse((schema as z.ZodObject).shape[name], value).success) throw notFound(name);
    if (name in given && given[name] !== value)
      throw invalidField(name, "Is given in the path, and cannot be given again.");
    given[name] = value;
  }
  return parseInput(schema, given);
}

function keyOf(c: HonoContext, { key }: Vendor): string | undefined {
  if (!key || c.req.method !== "POST") return undefined;
  const name = "Idempotency-Key";
  return parseInput(z.object({ [name]: key }), { [name]: c.req.header(name) })[name];
}

function renamed(problem: Problem, renames: Route["renames"]): Problem {
  const names = new Map(Object.entries(renames ?? {}));
  if (!problem.errors?.some(({ field }) => names.has(field))) return problem;
  const errors = problem.errors.map(({ field, message }) => ({ field: names.get(field) ?? field, message }));
  return { ...problem, errors, detail: errors.map(({ field, message }) => `${field}: ${message}`).join(" ") };
}

function refusalBy(vendor: Vendor, error: unknown, renames?: Route["renames"]): Response {
  const { status, body } = vendor.refuse(renamed(problemOf(error), renames));
  return errorResponse(error, status, vendor.errorType, body);
}

async function answer(c: HonoContext, vendor: Vendor, route: Route): Promise<Response> {
  const actor = await actorOf(c, vendor.tokenOf(c));
  const input = await inputOf(c, route);
  const key = keyOf(c, vendor);
  const ctx = contextFor(actor, key ? claimFor(actor, key, route.operation, input) : undefined);
  try {
    const result = await route.run(ctx, input, NO_FILE);
    if (route.status === 204) return c.body(null, 204);
    return c.body(stringify(result) ?? "", route.status, {
      "content-type": "application/json",
      "cache-control": "no-store",
    });
  } catch (error) {
    return refusalBy(vendor, error, route.renames);
  }
}

export function serveVendor(vendor: Vendor): Hono {
  const { name, description, base, roots, groups } = vendor;
  const info = { title: `Coffer: ${name}-compatible API`, version: "1", description };
  const app = new Hono()
    .onError((error) => refusalBy(vendor, error))
    .get(`${roots[0]}/openapi.json`, (c) => c.json(openApiOf(info, base || "/", groups, vendor)))
    .route(`${roots[0]}/reference`, referencePage(roots[0]));
  for (const route of groups.flatMap((group) => group.routes)) {
    app.on(route.method, base + patternOf(route), (c) => answer(c, vendor, route));
  }
  for (const root of roots) {
    app.all(`${root}/*`, (c) => {
      throw noRoute(c);
    });
  }
  return app;
}
