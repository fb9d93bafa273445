import { sql } from "drizzle-orm";
import { Hono } from "hono";
import { database } from "@/db/client";
import { Refusal } from "@/server/kit/refusal";
import { LOGO_BASE } from "@/server/settings/logo/load";
import { compatibleApp, isCompatiblePath } from "./compatible-apis";
import { problemResponse } from "./handle";
import { logoApp } from "./logo";
import { STRIPE_BASE, stripeApp } from "./stripe-webhook";
import { V1_BASE, v1App } from "./v1/app";

const HEALTH = "/api/health";

export const isRestPath = (pathname: string) =>
  pathname === HEALTH ||
  pathname.startsWith(`${V1_BASE}/`) ||
  pathname.startsWith(`${STRIPE_BASE}/`) ||
  pathname.startsWith(`${LOGO_BASE}/`) ||
  isCompatiblePath(pathname);

export const restApp = new Hono()
  .get(HEALTH, async (c) => {
    await database()
      .execute(sql`select 1`)
      .catch(() => {
        throw new Refusal("busy", "The database does not answer.", { retryAfterSeconds: 1 });
      });
    return c.json({ ok: true });
  })
  .route(V1_BASE, v1App)
  .route(STRIPE_BASE, stripeApp)
  .route("/", logoApp)
  .route("/", compatibleApp)
  .notFound((c) =>
    problemResponse(new Refusal("not_found", `There is no route ${c.req.method} ${c.req.path.slice(0, 200)}.`)),
  )
  .onError(problemResponse);
