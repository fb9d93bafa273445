import { randomBytes } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { webhookEndpoints } from "@/db/schema/notifications";
import { settings } from "@/db/schema/settings";
import { audit } from "@/server/context/audit";
import type { Context, Tx } from "@/server/context/context";
import { id } from "@/server/kit/fields";
import { notFound } from "@/server/kit/refusal";
import type { Endpoint } from "./view";

export const endpointRef = z.strictObject({ endpointId: id });

export const newSecret = () => `whsec_${randomBytes(32).toString("base64")}`;

export async function loadEndpoint(ctx: Context, endpointId: string): Promise<Endpoint> {
  const [endpoint] = await ctx.db.select().from(webhookEndpoints).where(eq(webhookEndpoints.id, endpointId));
  if (!endpoint) throw notFound("webhook endpoint");
  return endpoint;
}

/** Audits a change to an endpoint, and works out again whether anyone listens for transactions. */
export async function noteEndpointChange(
  tx: Tx,
  endpoint: Endpoint,
  action: `webhook.${string}`,
  act: string,
): Promise<void> {
  await tx.db.select().from(settings).for("update");
  await tx.db.update(settings).set({
    announceTransactions: sql`exists (select from webhook_endpoints where enabled and format = 'coffer' and coalesce('transaction.created' = any(event_types), true))`,
  });
  await audit(tx, {
    action,
    summary: `${act} the webhook endpoint at ${new URL(endpoint.url).host}.`,
    subjectId: endpoint.id,
  });
}
