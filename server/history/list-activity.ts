import { and, inArray, sql } from "drizzle-orm";
import { z } from "zod";
import { countOf, offset } from "@/db/offset-paging";
import { DEFAULT_PAGE, pageFields } from "@/db/paging";
import { transactionKind, transactions } from "@/db/schema/ledger";
import { topUpReason, topUps } from "@/db/schema/top-ups";
import type { Context } from "@/server/context/context";
import { authorizeOwner } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import { id, out } from "@/server/kit/fields";
import { parseAmount } from "@/server/kit/money";
import { selectTopUps, viewTopUps } from "@/server/top-ups/read";
import { topUpView } from "@/server/top-ups/view";
import { currentWallet } from "@/server/wallets/current";
import type { WalletRow } from "@/server/wallets/view";
import { selectHistory, viewHistoryLine } from "./read";
import { historyLineView } from "./view";

const status = z.enum(["pending", "completed", "failed"]);
const cause = z.enum([
  ...topUpReason.enumValues.map((reason) => `top_up.${reason}` as const),
  "top_up.invoiced",
  ...transactionKind.enumValues.filter((kind) => kind !== "top_up"),
]);

export type Cause = z.output<typeof cause>;

export const listActivityInput = z.strictObject({
  walletId: id,
  limit: pageFields.limit,
  from: pageFields.from,
  to: pageFields.to,
  offset: offset.optional(),
  order: z.enum(["asc", "desc"]).optional().describe("`desc` unless given."),
  topUpId: id.optional(),
  direction: z.enum(["in", "out"]).optional(),
  status: status.optional(),
  causes: z
    .string()
    .transform((list) => list.split(","))
    .pipe(z.array(cause).max(cause.options.length))
    .optional()
    .describe("Separated by commas."),
});

const entryView = z
  .object({
    id: out.id.describe("Of the top-up, before and after it lands. Otherwise of the transaction."),
    cause: cause.describe("A top-up's reason, `top_up.invoiced` for a purchase by invoice, or a transaction's kind."),
    status,
    amount: out.amount.describe("Negative when credit left the wallet."),
    balanceAfter: out.amount,
    remaining: out.amount.describe("What this wallet has left of a top-up."),
    createdAt: out.time.describe("When the balance moved. Until then, when the top-up started."),
    transaction: historyLineView.nullable(),
    topUp: topUpView.nullable(),
  })
  .meta({ id: "ActivityEntry" });

export const activityView = z.object({ items: z.array(entryView), total: z.number() });

export type ActivityEntry = z.output<typeof entryView>;

type Input = z.output<typeof listActivityInput>;
type Row = Pick<ActivityEntry, "id" | "cause" | "status" | "amount" | "remaining"> &
  Record<"balance" | "created_at", string> & { transaction_id: string | null };

const CAUSE = sql`'top_up.' || case when u.method = 'invoice' and u.reason = 'purchase' then 'invoiced' else u.reason::text end`;

function entriesOf(wallet: WalletRow, { topUpId, direction, status, causes, from, to }: Input) {
  const filters = and(
    sql`true`,
    topUpId ? sql`top_up_id = ${topUpId}` : undefined,
    direction && sql`(amount > 0) = ${direction === "in"}`,
    status && sql`status = ${status}`,
    causes && inArray(sql`cause`, causes),
    from && sql`created_at >= ${from.toISOString()}`,
    to && sql`created_at < ${to.toISOString()}`,
  );
  return sql`(select * from (
      select coalesce(u.id, t.id) as id, t.id as transaction_id, u.id as top_up_id, coalesce(${CAUSE}, t.kind::text) as cause,
        'completed' as status, t.amount, t.balance_after, t.created_at, t.sequence
      from transactions t left join top_ups u on u.id = t.top_up_id and t.kind = 'top_up'
      where ${wallet.funds === "shared" ? sql`t.via_wallet_id` : sql`t.wallet_id`} = ${wallet.id}
      union all
      select u.id, null, u.id, ${CAUSE}, case u.status when 'pending' then 'pending' else 'failed' end,
        u.paid_credit + u.free_credit, null, u.created_at, null
      from top_ups u where u.wallet_id = ${wallet.id} and u.transaction_id is null
    ) entries where ${filters})`;
}

/** A wallet's history together with the top-ups that have not landed, paged by position. */
export async function listActivity(ctx: Context, input: Input): Promise<z.output<typeof activityView>> {
  authorizeOwner(ctx.actor, "read");
  const { wallet } = await currentWallet(ctx, input.walletId);
  const entries = entriesOf(wallet, input);
  const order = input.order === "asc" ? sql`created_at, sequence, id` : sql`created_at desc, sequence desc, id desc`;
  const rows = await ctx.db.execute<Row>(sql`
    select page.*,
      coalesce(balance_after, (select t.balance_after from transactions t
        where t.wallet_id = ${wallet.id} and t.created_at <= page.created_at
        order by t.created_at desc, t.sequence desc limit 1), 0) as balance,
      (select coalesce(sum(l.remaining), 0) from lots l
        where l.top_up_id = page.top_up_id and l.wallet_id = ${wallet.id}) as remaining
    from (select * from ${entries} found order by ${order} limit ${input.limit ?? DEFAULT_PAGE} offset ${input.offset ?? 0}) page
    order by ${order}`);
  const [topUpIds, transactionIds] = [rows.map((row) => row.id), rows.flatMap((row) => row.transaction_id ?? [])];
  const lines = await selectHistory(ctx).where(inArray(transactions.id, transactionIds));
  const lineOf = new Map(lines.map((line) => [line.transaction.id, viewHistoryLine(ctx, line, wallet)]));
  const topUpViews = await viewTopUps(ctx, await selectTopUps(ctx).where(inArray(topUps.id, topUpIds)));
  const topUpOf = new Map(topUpViews.map((topUp) => [topUp.id, topUp]));
  const money = (stored: string) => wireAmount(parseAmount(stored), wallet.currency);
  const items = rows.map((row) => ({
    ...{ id: row.id, cause: row.cause, status: row.status, createdAt: new Date(row.created_at).toISOString() },
    ...{ amount: money(row.amount), balanceAfter: money(row.balance), remaining: money(row.remaining) },
    transaction: lineOf.get(row.transaction_id ?? "") ?? null,
    topUp: topUpOf.get(row.id) ?? null,
  }));
  return { items, total: await countOf(ctx.db, entries) };
}
