import { and, eq, exists, inArray, isNull, lte, or } from "drizzle-orm";
import { webhookDeliveries, webhookEndpoints } from "@/db/schema/notifications";
import { contextFor, type Moment, momentOf } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { later, MINUTE, SECOND } from "@/server/kit/calendar";
import { log } from "@/server/kit/log";
import { singleton } from "@/server/kit/singleton";
import { attemptDelivery, type Outcome, recordOutcomes } from "./deliver";
import { type DeliveryRow, selectDeliveries } from "./read";
import type { Endpoint } from "./view";

const HELPING = 256;
const AT_ONCE = 16;
/** A slow endpoint gets no further round after this, so that a helping ends well within its lease. */
const HELPING_TIME = 2 * SECOND;
/** Should the process die with a delivery in hand, another takes it up after this. */
const LEASE = 2 * MINUTE;
const REST = 30 * SECOND;

/** Each endpoint is served by itself and in the background, so one that hangs delays no other. */
const serving = singleton("webhook-endpoints", () => new Map<string, Promise<void>>());

const isDue = (now: Date) => lte(webhookDeliveries.nextAttemptAt, now);

/** Sends round after round, until the rows or the time run out, or the endpoint has taken none of a whole round. */
async function sendRounds(now: Date, endpoint: Endpoint, rows: DeliveryRow[]) {
  const outcomes: Outcome[] = [];
  const until = performance.now() + HELPING_TIME;
  let down = false;
  while (outcomes.length < rows.length && !down && performance.now() < until) {
    const next = rows.slice(outcomes.length, outcomes.length + AT_ONCE);
    const round = await Promise.all(next.map((row) => attemptDelivery(now, endpoint, row)));
    outcomes.push(...round);
    down = round.length === AT_ONCE && round.every(({ status }) => status !== "delivered");
  }
  const unsent = rows
    .slice(outcomes.length)
    .map(({ delivery: { id, status, attempts } }) => ({ id, status, attempts, nextAttemptAt: now }));
  return { outcomes: [...outcomes, ...unsent], down };
}

async function serveHelping(endpoint: Endpoint): Promise<void> {
  const moment = await momentOf(contextFor(SYSTEM));
  const { db, now } = moment;
  const due = db
    .select({ id: webhookDeliveries.id })
    .from(webhookDeliveries)
    .where(and(eq(webhookDeliveries.endpointId, endpoint.id), isDue(now)))
    .orderBy(webhookDeliveries.nextAttemptAt)
    .limit(HELPING)
    .for("update", { skipLocked: true });
  const leased = await db
    .update(webhookDeliveries)
    .set({ nextAttemptAt: later(now, LEASE) })
    .where(inArray(webhookDeliveries.id, due))
    .returning({ id: webhookDeliveries.id });
  const rows = await selectDeliveries(moment)
    .where(
      inArray(
        webhookDeliveries.id,
        leased.map(({ id }) => id),
      ),
    )
    .orderBy(webhookDeliveries.eventId);
  const { outcomes, down } = await sendRounds(now, endpoint, rows);
  if (down)
    await db
      .update(webhookEndpoints)
      .set({ restUntil: later(now, REST) })
      .where(eq(webhookEndpoints.id, endpoint.id));
  await recordOutcomes(moment, outcomes);
}

/** Starts serving every endpoint that has deliveries due. `whenServed` is called as each finishes its helping. */
export async function sweepDeliveries({ db, now }: Moment, whenServed: () => void): Promise<number> {
  const waiting = db
    .select()
    .from(webhookDeliveries)
    .where(and(eq(webhookDeliveries.endpointId, webhookEndpoints.id), isDue(now)));
  const rested = or(isNull(webhookEndpoints.restUntil), lte(webhookEndpoints.restUntil, now));
  const endpoints = await db
    .select()
    .from(webhookEndpoints)
    .where(and(eq(webhookEndpoints.enabled, true), rested, exists(waiting)));
  const idle = endpoints.filter((endpoint) => !serving.has(endpoint.id));
  for (const endpoint of idle) {
    const served = serveHelping(endpoint)
      .then(whenServed, (error) =>
        log.error({ err: error, endpointId: endpoint.id }, "Could not serve a webhook endpoint"),
      )
      .finally(() => serving.delete(endpoint.id));
    serving.set(endpoint.id, served);
  }
  return idle.length;
}

/** Waits for the deliveries that this process has in hand. */
export const deliveriesInHand = () => Promise.all(serving.values());
