import { asc, eq } from "drizzle-orm";
import { z } from "zod";
import { creditKind, lots, postings } from "@/db/schema/ledger";
import { topUpMethod, topUps } from "@/db/schema/top-ups";
import type { Context } from "@/server/context/context";
import { authorizeOwner } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import { id, out } from "@/server/kit/fields";
import { sumOf } from "@/server/kit/money";
import { isRefundable } from "@/server/ledger/transaction-view";
import { unreturnedParts } from "@/server/ledger/unreturned";
import { loadWallet } from "@/server/wallets/load";
import { loadHistoryLine, viewHistoryLine } from "./read";
import { historyLineView } from "./view";

export const transactionRef = z.strictObject({ transactionId: id });

export const transactionDetailView = historyLineView
  .extend({
    refundable: out.amount.describe("What is left to refund of a spend or a debit."),
    lots: z
      .array(
        z.object({
          lotId: out.id,
          kind: z.enum(creditKind.enumValues),
          amount: out.amount,
          expiresAt: out.time.nullable(),
          topUpId: out.id,
          topUpMethod: z.enum(topUpMethod.enumValues),
          toppedUpAt: out.time,
        }),
      )
      .describe("The lots that it drew on or filled, and their top-ups."),
  })
  .meta({ id: "TransactionDetail" });

export async function getTransaction(
  ctx: Context,
  { transactionId }: z.output<typeof transactionRef>,
): Promise<z.output<typeof transactionDetailView>> {
  authorizeOwner(ctx.actor, "read");
  const line = await loadHistoryLine(ctx, transactionId);
  const [wallet, unreturned, parts] = await Promise.all([
    loadWallet(ctx, line.transaction.walletId),
    isRefundable(line.transaction) ? unreturnedParts(ctx, transactionId) : [],
    ctx.db
      .select({ amount: postings.amount, lot: lots, topUpMethod: topUps.method })
      .from(postings)
      .innerJoin(lots, eq(lots.id, postings.lotId))
      .innerJoin(topUps, eq(topUps.id, lots.topUpId))
      .where(eq(postings.transactionId, transactionId))
      .orderBy(asc(postings.id)),
  ]);
  return {
    ...viewHistoryLine(ctx, line, wallet),
    refundable: wireAmount(
      sumOf(unreturned, (part) => part.amount),
      wallet.currency,
    ),
    lots: parts.map(({ amount, lot, topUpMethod }) => ({
      lotId: lot.id,
      kind: lot.kind,
      amount: wireAmount(amount, wallet.currency),
      expiresAt: lot.expiresAt?.toISOString() ?? null,
      topUpId: lot.topUpId,
      topUpMethod,
      toppedUpAt: lot.grantedAt.toISOString(),
    })),
  };
}
