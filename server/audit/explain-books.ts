import { sql } from "drizzle-orm";
import { z } from "zod";
import type { Context } from "@/server/context/context";
import { out } from "@/server/kit/fields";
import { walletLabel } from "@/server/wallets/load";
import { verifyBooks } from "./verify-books";

export const explainedBooksView = z.object({
  problems: z.array(
    z.object({
      sentence: z.string(),
      withIds: z.string().describe("As the API and the log give it."),
      customerId: out.id.nullable(),
      walletId: out.id.nullable(),
    }),
  ),
});

const MENTION = /(wallet|lot|transaction|top-up|payment|customer) ([\da-f-]{36})/i;

type Owner = {
  id: string;
  customerId: string;
  customerName: string;
  walletId: string | null;
  name: string | null;
  currency: string;
};

const ownersOf = (ctx: Context, ids: string[]) =>
  ctx.db.execute<Owner>(sql`
    select r.id, c.id as "customerId", c.name as "customerName", w.id as "walletId", w.name, w.currency
    from (
      select id, customer_id, id as wallet_id from wallets
      union all select id, customer_id, wallet_id from lots
      union all select id, customer_id, wallet_id from transactions
      union all select id, customer_id, wallet_id from top_ups
      union all select id, customer_id, null from payments
      union all select id, id, null from customers
    ) r join customers c on c.id = r.customer_id left join wallets w on w.id = r.wallet_id
    where r.id = any(${`{${ids}}`}::text::uuid[])`);

function nameOf(thing: string, owner: Owner | undefined): string {
  if (!owner) return `a missing ${thing}`;
  if (thing === "customer") return owner.customerName;
  if (thing === "payment") return `a payment by ${owner.customerName}`;
  const wallet = `${walletLabel(owner)} of ${owner.customerName}`;
  return thing === "wallet" ? wallet : `a ${thing} in ${wallet}`;
}

/** The check of the books, with names in place of ids. */
export async function explainBooks(ctx: Context): Promise<z.output<typeof explainedBooksView>> {
  const { problems } = await verifyBooks(ctx);
  const mentioned = problems.flatMap((problem) => MENTION.exec(problem)?.[2] ?? []);
  const owners = await ownersOf(ctx, mentioned);
  return {
    problems: problems.map((withIds) => {
      const owner = owners.find(({ id }) => withIds.includes(id));
      const named = withIds.replace(MENTION, (_, thing: string) => nameOf(thing.toLowerCase(), owner));
      const sentence = named.charAt(0).toUpperCase() + named.slice(1);
      return { sentence, withIds, customerId: owner?.customerId ?? null, walletId: owner?.walletId ?? null };
    }),
  };
}
