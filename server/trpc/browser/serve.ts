import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { NextRequest } from "next/server";
import { LIMITS } from "@/server/kit/limits";
import { isRefusal } from "@/server/kit/refusal";
import { describeError, errorOfRefusal } from "../errors";
import { guardWrite, ownPagesBody } from "../guard-write";
import { rootRouter } from "../root";
import type { Visitor } from "../visitor";
import { currentCustomerId, leavePortal } from "./portal-auth";
import { authHandlers, clientAddressOf, currentStaffSession, signInStaff, signOutStaff } from "./staff-auth";

function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => (loaded ??= load());
}

const visitorOf = (request: Request): Visitor => ({
  idempotencyKey: request.headers.get("idempotency-key") ?? undefined,
  address: clientAddressOf(request),
  staffSession: once(currentStaffSession),
  customerId: once(currentCustomerId),
  signIn: signInStaff,
  signOut: signOutStaff,
  leavePortal,
});

function answerRefusal(refusal: unknown): Response {
  if (!isRefusal(refusal)) throw refusal;
  const error = errorOfRefusal(refusal);
  const status = getHTTPStatusCodeFromError(error);
  return Response.json(
    { error: { code: TRPC_ERROR_CODES_BY_KEY[error.code], ...describeError(error, status) } },
    { status },
  );
}

export const serveCall = (req: Request) =>
  fetchRequestHandler({
    endpoint: "/api/trpc",
    req,
    router: rootRouter,
    maxBatchSize: LIMITS.queriesPerRequest,
    createContext: () => ({ visitor: visitorOf(req) }),
    responseMeta({ errors: [error] }) {
      const wait = isRefusal(error?.cause) && error.cause.details.retryAfterSeconds;
      return { headers: new Headers({ "cache-control": "no-store", ...(wait && { "retry-after": `${wait}` }) }) };
    },
  });

export const serveWrite = (request: Request) => guardWrite(request).then(serveCall, answerRefusal);

export const serveAuthWrite = (request: Request) =>
  ownPagesBody(request).then(
    (body) => authHandlers.POST(new NextRequest(request.url, { method: "POST", headers: request.headers, body })),
    answerRefusal,
  );
