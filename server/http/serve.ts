import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";
import { SECOND } from "@/server/kit/calendar";
import { log, underRequestId } from "@/server/kit/log";
import { isRestPath, restApp } from "@/server/rest/app";
import { takeSpend } from "@/server/rest/spend-lane";
import { clientAddressReader } from "./client-address";
import { type Listening, listen } from "./listen";
import { isProbePath, probesApp } from "./probes";
import { recordRequest, requestIdOf } from "./record-request";
import { apiHeaders, pageHeaders } from "./security-headers";

const DRAIN_MS = 20 * SECOND;
// Longer than a load balancer's usual minute, so that the balancer is the one to close an idle connection.
const KEEP_ALIVE_MS = 65 * SECOND;

interface WebSettings {
  trustedProxies: string[];
  metricsKey?: string;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

type Route = (path: string) => { handle: Handler; headers: Record<string, string>; isRest: boolean };

type Stop = () => Promise<void>;

// Next tests answers with `instanceof Response`, so Hono must leave the globals alone.
const handlerOf = (app: Pick<Hono, "fetch">): Handler =>
  getRequestListener(app.fetch, { overrideGlobalObjects: false });

/** Gives each request its id, address and headers, and records it. Stopping lets those under way finish. */
async function serve(server: Server, listening: Listening, settings: WebSettings, route: Route): Promise<Stop> {
  const addressOf = clientAddressReader(settings.trustedProxies);
  let underWay = 0;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.on("request", (request, response) => {
    const path = request.url?.split("?", 1)[0] ?? "";
    const { handle, headers, isRest } = route(path);
    const arrival = {
      requestId: requestIdOf(request),
      path,
      address: addressOf(request),
      isRest,
      at: performance.now(),
    };
    underWay++;
    response.on("close", () => {
      underWay--;
      recordRequest(request, response, arrival);
    });
    request.headers["x-coffer-client-address"] = arrival.address;
    response.setHeader("x-request-id", arrival.requestId);
    for (const name in headers) response.setHeader(name, headers[name] ?? "");
    if (!server.listening) response.setHeader("connection", "close");
    underRequestId(arrival.requestId, () =>
      handle(request, response).catch((err) => {
        log.error({ err }, "A request failed");
        response.destroy();
      }),
    );
  });
  await listen(server, listening);

  return async () => {
    server.close();
    const deadline = Date.now() + DRAIN_MS;
    while (underWay > 0 && Date.now() < deadline) await sleep(10);
    server.closeAllConnections();
  };
}

/** For a worker, which has no pages and no API. */
export function serveProbes(listening: Listening, settings: WebSettings): Promise<Stop> {
  const handle = handlerOf(probesApp(settings.metricsKey));
  return serve(createServer(), listening, settings, (path) => ({ handle, headers: apiHeaders(path), isRest: true }));
}

/** Serves the REST API straight from Hono, which is several times faster, and all else through Next. */
export async function serveWeb(listening: Listening, settings: WebSettings, dev: boolean): Promise<Stop> {
  const server = createServer();
  // React and Next read NODE_ENV as they load, so they must load after the entry has set it.
  const { default: next } = await import("next");
  const web = next({ dev, hostname: listening.host, port: listening.port, httpServer: server });
  await web.prepare();
  const [toNext, toRest, toProbes] = [
    web.getRequestHandler(),
    handlerOf(restApp),
    handlerOf(probesApp(settings.metricsKey)),
  ];

  const toApi: Handler = (request, response) => takeSpend(request, response) ?? toRest(request, response);

  const toPage: Handler = (request, response) => {
    // Next takes the nonce for its scripts from the policy on the request.
    request.headers["content-security-policy"] = String(response.getHeader("content-security-policy"));
    // A layout is not told its address, and the admin's needs it to bring someone back after they sign in.
    request.headers["x-coffer-page"] = request.url?.replace(/[?&]_rsc=[^&]*$/, "");
    return toNext(request, response);
  };

  const stop = await serve(server, listening, settings, (path) => {
    const handle = isRestPath(path) ? toApi : isProbePath(path) ? toProbes : undefined;
    if (handle) return { handle, headers: apiHeaders(path), isRest: true };
    return { handle: toPage, headers: pageHeaders(path, dev), isRest: false };
  });
  return () => stop().then(() => web.close());
}
