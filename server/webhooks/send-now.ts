import { z } from "zod";
import { webhookDeliveries } from "@/db/schema/notifications";
import { events } from "@/db/schema/records";
import { type Context, momentOf, type Tx } from "@/server/context/context";
import { transactThen } from "@/server/context/transact";
import { id } from "@/server/kit/fields";
import { newId } from "@/server/kit/ids";
import { authorizeEndpoints } from "./create-endpoint";
import { attemptDelivery, recordOutcomes } from "./deliver";
import { type endpointRef, loadEndpoint } from "./load";
import { loadDelivery, viewDelivery } from "./read";
import type { DeliveryView } from "./view";

export const deliveryRef = z.strictObject({ deliveryId: id });

/** Sends at once, and answers with how it went. Only a delivery that was still being retried goes on being so. */
function sendNow(ctx: Context, find: (tx: Tx) => Promise<string>): Promise<DeliveryView> {
  authorizeEndpoints(ctx);
  return transactThen(
    ctx,
    async (tx) => viewDelivery(await loadDelivery(tx, await find(tx))),
    async (after, { id: deliveryId, endpointId, nextAttemptAt }) => {
      const [moment, endpoint, row] = await Promise.all([
        momentOf(after),
        loadEndpoint(after, endpointId),
        loadDelivery(after, deliveryId),
      ]);
      await recordOutcomes(after, [
        await attemptDelivery(moment.now, endpoint, row, { retry: nextAttemptAt !== null }),
      ]);
      return viewDelivery(await loadDelivery(after, deliveryId));
    },
  );
}

export const replayDelivery = async (ctx: Context, { deliveryId }: z.output<typeof deliveryRef>) =>
  sendNow(ctx, async () => deliveryId);

export const sendTestEvent = async (ctx: Context, { endpointId }: z.output<typeof endpointRef>) =>
  sendNow(ctx, async (tx) => {
    const { format } = await loadEndpoint(tx, endpointId);
    const [eventId, deliveryId] = [newId(), newId()];
    await tx.db
      .insert(events)
      .values({ id: eventId, type: "webhook.test", data: { endpointId }, dispatched: true, createdAt: tx.now });
    await tx.db
      .insert(webhookDeliveries)
      .values({ id: deliveryId, endpointId, eventId, format, status: "pending", createdAt: tx.now });
    return deliveryId;
  });
