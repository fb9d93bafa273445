import { eq } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { transactions } from "@/db/schema/ledger";
import { topUps } from "@/db/schema/top-ups";
import { wallets } from "@/db/schema/wallets";
import { actorNameOf, viewActor } from "@/server/audit/actor-name";
import type { Context } from "@/server/context/context";
import { visible } from "@/server/kit/actor";
import type { Denomination } from "@/server/kit/credits";
import { viewTransaction } from "@/server/ledger/transaction-view";
import type { HistoryLineView } from "./view";

const via = alias(wallets, "via");

export const selectHistory = (ctx: Context) =>
  ctx.db
    .select({
      transaction: transactions,
      actorName: actorNameOf(transactions),
      topUp: { method: topUps.method, status: topUps.status },
      viaWalletName: via.name,
    })
    .from(transactions)
    .leftJoin(topUps, eq(topUps.id, transactions.topUpId))
    .leftJoin(via, eq(via.id, transactions.viaWalletId));

type Row = Awaited<ReturnType<typeof selectHistory>>[number];

export const viewHistoryLine = (
  ctx: Context,
  { transaction, actorName, ...rest }: Row,
  wallet: Denomination,
): HistoryLineView => ({
  ...viewTransaction(transaction, wallet),
  ...rest,
  actor: viewActor(ctx.actor, transaction, actorName),
});

export async function loadHistoryLine(ctx: Context, transactionId: string): Promise<Row> {
  const [row] = await selectHistory(ctx).where(eq(transactions.id, transactionId));
  return visible(ctx.actor, row && { ...row, customerId: row.transaction.customerId }, "transaction");
}
