import { and, eq, gt } from "drizzle-orm";
import { z } from "zod";
import { containing, whether } from "@/db/filters";
import { mapPage, type Page, pageFields, paging } from "@/db/paging";
import { creditKind, lots } from "@/db/schema/ledger";
import { topUpMethod, topUps } from "@/db/schema/top-ups";
import type { Context } from "@/server/context/context";
import { authorizeOwner } from "@/server/kit/actor";
import { inCredits } from "@/server/kit/credits";
import { wireAmount } from "@/server/kit/currency";
import { flag, id, out, search } from "@/server/kit/fields";
import { currentWallet } from "./current";

export const lotView = z
  .object({
    id: out.id,
    topUpId: out.id,
    topUpMethod: z.enum(topUpMethod.enumValues),
    description: z.string().nullable(),
    kind: z.enum(creditKind.enumValues),
    amount: out.amount,
    remaining: out.amount.describe("Includes what is held."),
    remainingCredits: out.amount.nullable(),
    held: out.amount,
    lapsed: out.amount,
    priority: z.number().nullable(),
    expiresAt: out.time.nullable(),
    createdAt: out.time,
  })
  .meta({ id: "Lot" });

export const listLotsInput = z.strictObject({
  walletId: id,
  ...pageFields,
  search: search.optional().describe("Part of its top-up's description, reference or external id."),
  open: flag.optional().describe("Only lots with something left, or only empty ones."),
});

export async function listLots(
  ctx: Context,
  input: z.output<typeof listLotsInput>,
): Promise<Page<z.output<typeof lotView>>> {
  authorizeOwner(ctx.actor, "read");
  const { wallet, holderId } = await currentWallet(ctx, input.walletId);
  const page = paging({ createdAt: lots.grantedAt, id: lots.id }, input);
  const rows = await ctx.db
    .select({ lot: lots, topUpMethod: topUps.method, description: topUps.description })
    .from(lots)
    .innerJoin(topUps, eq(topUps.id, lots.topUpId))
    .where(
      and(
        eq(lots.walletId, holderId),
        page.where,
        whether(gt(lots.remaining, 0n), input.open),
        containing([topUps.description, topUps.reference, topUps.externalId], input.search),
      ),
    )
    .orderBy(...page.orderBy)
    .limit(page.limit);
  return mapPage(
    page.cut(rows, ({ lot }) => ({ createdAt: lot.grantedAt, id: lot.id })),
    ({ lot, topUpMethod, description }) => ({
      ...{ id: lot.id, topUpId: lot.topUpId, topUpMethod, description, kind: lot.kind },
      amount: wireAmount(lot.amount, wallet.currency),
      remaining: wireAmount(lot.remaining, wallet.currency),
      remainingCredits: inCredits(lot.remaining, wallet),
      held: wireAmount(lot.held, wallet.currency),
      lapsed: wireAmount(lot.lapsed, wallet.currency),
      priority: lot.priority,
      expiresAt: lot.expiresAt?.toISOString() ?? null,
      createdAt: lot.grantedAt.toISOString(),
    }),
  );
}
