import { and, eq, isNotNull, isNull } from "drizzle-orm";
import { z } from "zod";
import { bankAccounts } from "@/db/schema/settings";
import { type Context, momentOf } from "@/server/context/context";
import { authorizeOwner } from "@/server/kit/actor";
import { loadWallet, type walletRef } from "@/server/wallets/load";

export const transferDetailsView = z.object({
  beneficiary: z.string(),
  iban: z.string().nullable().describe("Of the oldest account in the wallet's currency that is in use and has one."),
  paymentReference: z.string(),
});

/** What a customer needs to top a wallet up by bank transfer. */
export async function getTransferDetails(
  ctx: Context,
  { walletId }: z.output<typeof walletRef>,
): Promise<z.output<typeof transferDetailsView>> {
  authorizeOwner(ctx.actor, "read");
  const { currency, paymentReference } = await loadWallet(ctx, walletId);
  const [account] = await ctx.db
    .select()
    .from(bankAccounts)
    .where(and(eq(bankAccounts.currency, currency), isNotNull(bankAccounts.iban), isNull(bankAccounts.archivedAt)))
    .orderBy(bankAccounts.createdAt, bankAccounts.id)
    .limit(1);
  return { beneficiary: (await momentOf(ctx)).settings.company.name, iban: account?.iban ?? null, paymentReference };
}
