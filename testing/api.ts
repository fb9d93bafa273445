import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { restApp } from "@/server/rest/app";
import { V1_GROUPS } from "@/server/rest/v1/app";

export const FULL_KEY = `test-key-${randomUUID()}`;

const ROUTES = V1_GROUPS.flatMap((group) => group.routes);

function routeOf(method, path) {
  const bare = path.split("?")[0];
  return ROUTES.find(
    (route) => route.method === method && new RegExp(`^${route.path.replace(/\{\w+\}/g, "[^/]+")}$`).test(bare),
  );
}

/** The REST API as one caller sees it. Every answer is also held to the schema that its route declares. */
export function apiAs(token, address) {
  async function send(method, path, body, key) {
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(address && { "x-coffer-client-address": address }),
      ...(key !== undefined && { "idempotency-key": key }),
    };
    const raw = typeof body === "string" || body instanceof Uint8Array;
    const response = await restApp.request(`/api/v1${path}`, {
      method,
      headers,
      body: raw ? body : JSON.stringify(body),
    });
    const isJson = response.headers.get("content-type")?.includes("json");
    const answer = isJson ? await response.json() : Buffer.from(await response.arrayBuffer());
    const route = routeOf(method, path);
    if (response.ok && isJson && route) {
      expect(response.status).toBe(route.status);
      expect(route.output.parse(answer)).toEqual(answer);
    }
    return { status: response.status, body: answer, headers: response.headers };
  }
  const succeeding = (method) => async (path, body, key) => {
    const response = await send(method, path, body, key);
    if (response.status >= 300)
      throw new Error(`${method} ${path} answered ${response.status}: ${response.body.detail}`);
    return response.body;
  };
  return {
    send,
    get: succeeding("GET"),
    post: succeeding("POST"),
    put: succeeding("PUT"),
    patch: succeeding("PATCH"),
    delete: succeeding("DELETE"),
    /** The problem that a request is refused with. It fails the test if the request goes through. */
    async refused(method, path, body, key) {
      const response = await send(method, path, body, key);
      expect(response.status, `${method} ${path} should be refused`).toBeGreaterThanOrEqual(400);
      return response.body;
    },
  };
}

export const api = apiAs(FULL_KEY);
