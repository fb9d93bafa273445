import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { SECOND } from "@/server/kit/calendar";
import { log } from "@/server/kit/log";
import { requestSeconds } from "@/server/monitoring/metrics";

/** What a request is for, in few enough kinds to label a metric with. The first that fits counts. */
const SURFACES = Object.entries({
  spends: /^\/api\/v1\/(spends\/batch|wallets\/[^/]+\/spends)$/,
  probes: /^\/api\/(health|metrics)/,
  stripe: /^\/api\/stripe\//,
  calls: /^\/api\/(trpc|auth|uploads)\//,
  assets: /^\/_next\//,
});

/** Thousands a second, or of no interest. A spend's record is its transaction. */
const QUIET_WHEN_FINE = new Set(["spends", "probes", "assets"]);

/** The status that nginx gives a request whose client hung up. */
const HUNG_UP = 499;
const LONGEST_PATH = 300;

const ID_OR_WORDS = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|v\d|([._,-]?[a-z]+(?![a-z])([A-Z][a-z]+(?![a-z]))*)*)$/;

/** A query string, and a part of a path that is neither an id nor words, may be a token. */
export const loggablePath = (path: string) =>
  path
    .slice(0, LONGEST_PATH)
    .split("/")
    .map((part) => (ID_OR_WORDS.test(part) ? part : "*"))
    .join("/");

/** The caller's or the proxy's own id, if it is a plain one, so that one id follows a request through every log. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[\w.:=-]{1,128}$/.test(given) ? given : randomUUID();
}

export interface Arrival {
  requestId: string;
  path: string;
  address: string;
  isRest: boolean;
  at: number;
}

/** Counts and logs a request that has ended. */
export function recordRequest({ method }: IncomingMessage, response: ServerResponse, arrival: Arrival): void {
  const { requestId, path, address, isRest, at } = arrival;
  const ms = performance.now() - at;
  const status = response.headersSent ? response.statusCode : HUNG_UP;
  const surface = SURFACES.find(([, paths]) => paths.test(path))?.[0] ?? (isRest ? "api" : "pages");
  requestSeconds.observe({ surface, status }, ms / SECOND);
  const level = status >= 500 ? "warn" : status < 400 && QUIET_WHEN_FINE.has(surface) ? "debug" : "info";
  if (!log.isLevelEnabled(level)) return;
  log[level]({ requestId, method, path: loggablePath(path), status, ms: Math.round(ms), address }, "Request");
}
