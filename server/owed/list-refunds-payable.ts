import { and, gt } from "drizzle-orm";
import { z } from "zod";
import { containing, matches, whether } from "@/db/filters";
import { mapPage, type Page, pageFields, paging } from "@/db/paging";
import { customers } from "@/db/schema/customers";
import { refundsPayable } from "@/db/schema/ledger";
import type { Context } from "@/server/context/context";
import { authorizeOwner, ownerFilter } from "@/server/kit/actor";
import { id, search } from "@/server/kit/fields";
import { selectPayables, viewPayable } from "./read";
import { type RefundPayableView, refundPayableView } from "./view";

export const listRefundsPayableInput = z.strictObject({
  ...pageFields,
  customerId: id.optional(),
  status: refundPayableView.shape.status.optional(),
  search: search.optional().describe("Part of a customer's name."),
});

export async function listRefundsPayable(
  ctx: Context,
  input: z.output<typeof listRefundsPayableInput>,
): Promise<Page<RefundPayableView>> {
  authorizeOwner(ctx.actor, "read");
  const page = paging(refundsPayable, input);
  const rows = await selectPayables(ctx)
    .where(
      and(
        page.where,
        matches(refundsPayable.customerId, ownerFilter(ctx.actor, input.customerId)),
        whether(gt(refundsPayable.outstanding, 0n), input.status && input.status === "open"),
        containing([customers.name], input.search),
      ),
    )
    .orderBy(...page.orderBy)
    .limit(page.limit);
  return mapPage(
    page.cut(rows, (row) => row.payable),
    viewPayable,
  );
}
