import { z } from "zod";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { id, text } from "@/server/kit/fields";
import { LIMITS } from "@/server/kit/limits";
import { Refusal } from "@/server/kit/refusal";
import { auditLine, lockLine, saveLine } from "./load";
import { readLine } from "./read";
import type { BankLineView } from "./view";

export const ignoreLineInput = z.strictObject({ bankLineId: id, note: text(LIMITS.note).optional() });

/** Sets aside a line that is no business of a wallet's, or a return that has been dealt with. */
export async function ignoreLine(
  ctx: Context,
  { bankLineId, note }: z.output<typeof ignoreLineInput>,
): Promise<BankLineView> {
  authorize(ctx.actor, "money");
  return transact(ctx, async (tx) => {
    const line = await lockLine(tx, bankLineId);
    if (line.matchedAt || line.ignoredAt)
      throw new Refusal("invalid_state", `This bank line is already ${line.status}.`);
    await saveLine(tx, bankLineId, { ignoredAt: tx.now, note });
    await auditLine(tx, line, "ignored", (name) => `Ignored ${name}${note ? `: ${note}` : "."}`);
    return readLine(tx, bankLineId);
  });
}
