import { sql } from "drizzle-orm";
import { Webhook } from "standardwebhooks";
import type { Context } from "@/server/context/context";
import { retryAt } from "@/server/kit/back-off";
import { payloadOf } from "./payload";
import { post } from "./post";
import type { DeliveryRow } from "./read";
import type { Endpoint } from "./view";

const ATTEMPTS_KEPT = 20;

function headersFor({ secret, formerSecret, formerSecretUntil }: Endpoint, id: string, payload: string, now: Date) {
  // Receivers compare the timestamp with their own clock, so it is the real one even in a sandbox.
  const sentAt = new Date();
  const secrets = formerSecret && formerSecretUntil && formerSecretUntil > now ? [secret, formerSecret] : [secret];
  return {
    "content-type": "application/json",
    "user-agent": "Coffer",
    "webhook-id": id,
    "webhook-timestamp": String(Math.floor(sentAt.getTime() / 1000)),
    "webhook-signature": secrets.map((each) => new Webhook(each).sign(id, sentAt, payload)).join(" "),
  };
}

export type Outcome = Pick<DeliveryRow["delivery"], "id" | "status" | "attempts" | "nextAttemptAt">;

/** Makes one attempt, and answers what the delivery is to become. */
export async function attemptDelivery(
  now: Date,
  endpoint: Endpoint,
  { delivery, event }: DeliveryRow,
  { retry = true } = {},
): Promise<Outcome> {
  const payload = payloadOf(event, delivery);
  const answer = await post(endpoint.url, headersFor(endpoint, event.id, payload, now), payload);
  const taken = answer.status !== null && answer.status >= 200 && answer.status < 300;
  const attempts = [...delivery.attempts, { at: now.toISOString(), ...answer }].slice(-ATTEMPTS_KEPT);
  const nextAttemptAt = taken || !retry ? null : retryAt(delivery.createdAt, attempts.length, now);
  const status = taken ? "delivered" : nextAttemptAt ? "pending" : "failed";
  return { id: delivery.id, status, attempts, nextAttemptAt };
}

export async function recordOutcomes({ db }: Context, outcomes: Outcome[]): Promise<void> {
  await db.execute(sql`
    update webhook_deliveries set status = o.status, attempts = o.attempts, next_attempt_at = o."nextAttemptAt"
    from jsonb_to_recordset(${JSON.stringify(outcomes)}::text::jsonb)
      as o(id uuid, status delivery_status, attempts jsonb, "nextAttemptAt" timestamptz)
    where webhook_deliveries.id = o.id`);
}
