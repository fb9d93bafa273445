import { asc, inArray, sql } from "drizzle-orm";
import { events } from "@/db/schema/records";
import type { Moment } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { mailNotice } from "@/server/mail/notices";
import { enqueueDeliveries } from "@/server/webhooks/enqueue-deliveries";

const EVENTS_AT_ONCE = 500;

const isNew = sql`not ${events.dispatched}`;

/** Hands each committed event, once, to the webhook endpoints that listen for it and to mail. */
export async function sweepEvents(moment: Moment): Promise<number> {
  if ((await moment.db.select({ id: events.id }).from(events).where(isNew).limit(1)).length === 0) return 0;
  return transact(moment, async (tx) => {
    const taken = await tx.db
      .select()
      .from(events)
      .where(isNew)
      .orderBy(asc(events.id))
      .limit(EVENTS_AT_ONCE)
      .for("no key update", { skipLocked: true });
    await tx.db
      .update(events)
      .set({ dispatched: true })
      .where(
        inArray(
          events.id,
          taken.map(({ id }) => id),
        ),
      );
    await enqueueDeliveries(tx, taken);
    for (const event of taken) await mailNotice(tx, event);
    return taken.length;
  });
}
