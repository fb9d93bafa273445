import { z } from "zod";
import type { Context } from "@/server/context/context";
import { attempt, transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { close } from "@/server/ledger/commands/status";
import { rehearse } from "@/server/ledger/move";
import { refuseUnfinished } from "./close-wallet";
import { loadWallet, type walletRef } from "./load";

export const closePreviewView = z.object({ obstacle: z.string().nullable() });

/** Why closing would be refused now, if it would. */
export async function previewClose(
  ctx: Context,
  { walletId }: z.output<typeof walletRef>,
): Promise<z.output<typeof closePreviewView>> {
  authorize(ctx.actor, "money");
  return transact(ctx, async (tx) => {
    await loadWallet(tx, walletId);
    const refusal = await attempt(tx, async (trial) => refuseUnfinished(trial, await rehearse(trial, close(walletId))));
    return { obstacle: refusal ? refusal.message : null };
  });
}
