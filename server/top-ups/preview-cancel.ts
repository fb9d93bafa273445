import { z } from "zod";
import type { Context } from "@/server/context/context";
import { attempt, transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import { out } from "@/server/kit/fields";
import { isRefusal } from "@/server/kit/refusal";
import { rehearse } from "@/server/ledger/move";
import { advanceCancellation, requirePaymentStoppable } from "./cancel-top-up";
import { loadTopUp, type topUpRef } from "./load";

export const cancelPreviewView = z.object({
  obstacle: z.string().nullable(),
  change: z.object({ balance: out.amount, taken: out.amount }).nullable().describe("For an advance."),
});

/** What cancelling a pending top-up or an unsettled advance would take from the wallet now, or why it would be refused. */
export async function previewCancel(
  ctx: Context,
  { topUpId }: z.output<typeof topUpRef>,
): Promise<z.output<typeof cancelPreviewView>> {
  authorize(ctx.actor, "money");
  return transact(ctx, async (tx) => {
    const topUp = await loadTopUp(tx, topUpId);
    const outcome = await attempt(tx, async (trial) => {
      await requirePaymentStoppable(trial, topUpId);
      if (topUp.method !== "advance" || topUp.status !== "completed") return null;
      const { balanceBefore, balanceAfter } = await rehearse(trial, advanceCancellation(topUp));
      return {
        balance: wireAmount(balanceBefore, topUp.currency),
        taken: wireAmount(balanceBefore - balanceAfter, topUp.currency),
      };
    });
    if (!isRefusal(outcome)) return { obstacle: null, change: outcome };
    const cause = outcome.code === "insufficient_funds" ? "Some of this advance is spent, moved or on hold. " : "";
    return { obstacle: cause + outcome.message, change: null };
  });
}
