import { Hono } from "hono";
import { authenticateBearer } from "@/server/access/authenticate-bearer";
import { SYSTEM } from "@/server/kit/actor";
import { sha256 } from "@/server/kit/sha256";
import { readMetrics } from "@/server/monitoring/read-metrics";
import { requireReady } from "@/server/monitoring/require-ready";
import { bearerOf, noRoute, problemResponse } from "@/server/rest/handle";

const PATHS = {
  live: "/api/health/live",
  ready: "/api/health/ready",
  health: "/api/health",
  metrics: "/api/metrics",
};

const PROBE_PATHS = new Set(Object.values(PATHS));

export const isProbePath = (path: string) => PROBE_PATHS.has(path);

const UNCACHED = { "cache-control": "no-store" };

/** What supervisors and monitors ask of this very process. The metrics key needs no database, and opens nothing else. */
export const probesApp = (metricsKey: string | undefined) =>
  new Hono()
    .get(PATHS.live, (c) => c.json({ ok: true }, 200, UNCACHED))
    .on("GET", [PATHS.ready, PATHS.health], async (c) => {
      await requireReady();
      return c.json({ ok: true }, 200, UNCACHED);
    })
    .get(PATHS.metrics, async (c) => {
      const token = bearerOf(c);
      const actor = metricsKey && sha256(token) === sha256(metricsKey) ? SYSTEM : await authenticateBearer(token);
      const { contentType, text } = await readMetrics(actor);
      return c.body(text, 200, { ...UNCACHED, "content-type": contentType });
    })
    .notFound((c) => problemResponse(noRoute(c)))
    .onError(problemResponse);
