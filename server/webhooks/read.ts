import { eq } from "drizzle-orm";
import { webhookDeliveries } from "@/db/schema/notifications";
import { events } from "@/db/schema/records";
import type { Context } from "@/server/context/context";
import { notFound } from "@/server/kit/refusal";
import { payloadOf } from "./payload";
import type { DeliveryView } from "./view";

export const selectDeliveries = (ctx: Context) =>
  ctx.db
    .select({ delivery: webhookDeliveries, event: events })
    .from(webhookDeliveries)
    .innerJoin(events, eq(events.id, webhookDeliveries.eventId));

export type DeliveryRow = Awaited<ReturnType<typeof selectDeliveries>>[number];

export const viewDelivery = ({ delivery, event }: DeliveryRow): DeliveryView => ({
  ...delivery,
  eventType: event.type,
  payload: payloadOf(event, delivery),
  nextAttemptAt: delivery.nextAttemptAt?.toISOString() ?? null,
  createdAt: delivery.createdAt.toISOString(),
});

export async function loadDelivery(ctx: Context, deliveryId: string): Promise<DeliveryRow> {
  const [row] = await selectDeliveries(ctx).where(eq(webhookDeliveries.id, deliveryId));
  if (!row) throw notFound("webhook delivery");
  return row;
}
