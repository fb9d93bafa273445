import { Hono } from "hono";
import { isSandbox } from "@/server/kit/runtime";
import { handlerOf } from "../handle";
import { NATIVE, openApiOf } from "../openapi";
import { referencePage } from "../reference-page";
import { patternOf, type RouteGroup } from "../route";
import { approvalRoutes } from "./approvals";
import { automationRoutes } from "./automation";
import { bankingRoutes } from "./banking";
import { booksRoutes } from "./books";
import { customerRoutes } from "./customers";
import { documentRoutes } from "./documents";
import { EXAMPLES } from "./examples";
import { importRoutes } from "./imports";
import { invoiceRoutes } from "./invoices";
import { owedRoutes } from "./owed";
import { reportRoutes } from "./reports";
import { sandboxRoutes } from "./sandbox";
import { settingsRoutes } from "./settings";
import { spendingRoutes } from "./spending";
import { topUpRoutes } from "./top-ups";
import { transferRoutes } from "./transfers";
import { walletRoutes } from "./wallets";
import { webhookRoutes } from "./webhooks";

export const V1_BASE = "/api/v1";

export const V1_GROUPS: RouteGroup[] = [
  customerRoutes,
  walletRoutes,
  topUpRoutes,
  spendingRoutes,
  transferRoutes,
  automationRoutes,
  invoiceRoutes,
  documentRoutes,
  owedRoutes,
  bankingRoutes,
  importRoutes,
  approvalRoutes,
  reportRoutes,
  booksRoutes,
  webhookRoutes,
  settingsRoutes,
  sandboxRoutes,
];

const INFO = {
  title: "Coffer API",
  version: "1",
  description: [
    "Make [an API key](/admin/settings/api-keys) in the admin, and send it as `Authorization: Bearer <key>`. " +
      "A customer token works in its place, for that customer's own data.",
    "To begin, **create a customer**, **open a wallet**, **top it up** and **spend**. " +
      "Where a cost is known only afterwards, **place a hold** and **capture** it.",
    'Amounts are decimal strings in major units, such as `"12.50"`. Times are RFC 3339.',
    "Every POST takes an `Idempotency-Key`: the same key and request gives the first answer again, for ever.",
    "Lists are newest first; pass `nextCursor` back as `cursor` for the next page.",
    "Errors are RFC 9457 problems with a stable `code`, such as `insufficient_funds`. A 4xx changed nothing. " +
      "A declined card is no error, but a top-up whose `status` is `failed`.",
  ].join("\n\n"),
};

const exists = (group: RouteGroup) => !group.sandboxOnly || isSandbox();

export const v1App = new Hono()
  .get("/openapi.json", (c) =>
    c.json(openApiOf(INFO, V1_BASE, V1_GROUPS.filter(exists), { ...NATIVE, examples: EXAMPLES })),
  )
  .route("/reference", referencePage(V1_BASE));

for (const group of V1_GROUPS) {
  for (const route of group.routes) {
    const handle = handlerOf(route);
    v1App.on(route.method, patternOf(route), (c) => (exists(group) ? handle(c) : c.notFound()));
  }
}
