import { Hono } from "hono";
import { LOGO_BASE } from "@/server/settings/logo/load";
import { compatibleApp, isCompatiblePath } from "./compatible-apis";
import { noRoute, problemResponse } from "./handle";
import { logoApp } from "./logo";
import { STRIPE_BASE, stripeApp } from "./stripe-webhook";
import { V1_BASE, v1App } from "./v1/app";

export const isRestPath = (pathname: string) =>
  pathname.startsWith(`${V1_BASE}/`) ||
  pathname.startsWith(`${STRIPE_BASE}/`) ||
  pathname.startsWith(`${LOGO_BASE}/`) ||
  isCompatiblePath(pathname);

export const restApp = new Hono()
  .route(V1_BASE, v1App)
  .route(STRIPE_BASE, stripeApp)
  .route("/", logoApp)
  .route("/", compatibleApp)
  .notFound((c) => problemResponse(noRoute(c)))
  .onError(problemResponse);
