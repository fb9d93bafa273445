import { z } from "zod";
import { type Context, momentOf } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import { out } from "@/server/kit/fields";
import { least } from "@/server/kit/money";
import { loadWallet, type walletRef } from "@/server/wallets/load";
import { owingOn } from "./load";
import { allowedShare, awaitingWallet } from "./pay-from-wallet";

export const awaitingView = z.object({ amount: out.amount });

/** The most that open invoices would take from a wallet as soon as it was topped up. */
export async function sumAwaitingWallet(
  ctx: Context,
  { walletId }: z.output<typeof walletRef>,
): Promise<z.output<typeof awaitingView>> {
  authorize(ctx.actor, "read");
  const wallet = await loadWallet(ctx, walletId);
  let total = 0n;
  for (const invoice of wallet.status === "active" ? await awaitingWallet(await momentOf(ctx), wallet) : []) {
    total += least((await owingOn(ctx, invoice)).payable, allowedShare(invoice, wallet));
  }
  return { amount: wireAmount(total, wallet.currency) };
}
