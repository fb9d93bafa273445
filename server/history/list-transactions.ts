import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { containing, matches } from "@/db/filters";
import { mapPage, type Page, pageFields, paging } from "@/db/paging";
import { transactionKind, transactions } from "@/db/schema/ledger";
import type { Context } from "@/server/context/context";
import { authorizeOwner } from "@/server/kit/actor";
import { id, search } from "@/server/kit/fields";
import { currentWallet } from "@/server/wallets/current";
import { selectHistory, viewHistoryLine } from "./read";
import type { HistoryLineView } from "./view";

export const listTransactionsInput = z.strictObject({
  walletId: id,
  ...pageFields,
  kind: z.enum(transactionKind.enumValues).optional(),
  search: search.optional().describe("Part of a description."),
});

/** A shared sub-wallet's history is what was spent through it. */
export async function listTransactions(
  ctx: Context,
  input: z.output<typeof listTransactionsInput>,
): Promise<Page<HistoryLineView>> {
  authorizeOwner(ctx.actor, "read");
  const { wallet } = await currentWallet(ctx, input.walletId);
  const page = paging({ createdAt: transactions.createdAt, id: transactions.sequence }, input);
  const rows = await selectHistory(ctx)
    .where(
      and(
        eq(wallet.funds === "shared" ? transactions.viaWalletId : transactions.walletId, wallet.id),
        page.where,
        matches(transactions.kind, input.kind),
        containing([transactions.description], input.search),
      ),
    )
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const listed = page.cut(rows, ({ transaction }) => ({ createdAt: transaction.createdAt, id: transaction.sequence }));
  return mapPage(listed, (row) => viewHistoryLine(ctx, row, wallet));
}
