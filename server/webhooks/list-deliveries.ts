import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { containing, matches } from "@/db/filters";
import { mapPage, type Page, pageFields, paging } from "@/db/paging";
import { deliveryStatus, webhookDeliveries } from "@/db/schema/notifications";
import { events } from "@/db/schema/records";
import type { Context } from "@/server/context/context";
import { id, search } from "@/server/kit/fields";
import { authorizeEndpoints } from "./create-endpoint";
import { loadEndpoint } from "./load";
import { selectDeliveries, viewDelivery } from "./read";
import type { DeliveryView } from "./view";

export const listDeliveriesInput = z.strictObject({
  endpointId: id,
  ...pageFields,
  status: z.enum(deliveryStatus.enumValues).optional(),
  search: search.optional().describe("Part of an event type."),
});

export async function listDeliveries(
  ctx: Context,
  input: z.output<typeof listDeliveriesInput>,
): Promise<Page<DeliveryView>> {
  authorizeEndpoints(ctx);
  const endpoint = await loadEndpoint(ctx, input.endpointId);
  const page = paging(webhookDeliveries, input);
  const rows = await selectDeliveries(ctx)
    .where(
      and(
        eq(webhookDeliveries.endpointId, endpoint.id),
        page.where,
        matches(webhookDeliveries.status, input.status),
        containing([events.type], input.search),
      ),
    )
    .orderBy(...page.orderBy)
    .limit(page.limit);
  return mapPage(
    page.cut(rows, (row) => row.delivery),
    viewDelivery,
  );
}
