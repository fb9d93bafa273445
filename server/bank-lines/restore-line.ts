import type { z } from "zod";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { auditLine, type bankLineRef, lockLine, saveLine } from "./load";
import { readLine } from "./read";
import type { BankLineView } from "./view";

export async function restoreLine(ctx: Context, { bankLineId }: z.output<typeof bankLineRef>): Promise<BankLineView> {
  authorize(ctx.actor, "money");
  return transact(ctx, async (tx) => {
    const line = await lockLine(tx, bankLineId);
    if (!line.ignoredAt) throw new Refusal("invalid_state", "This bank line is not ignored.");
    await saveLine(tx, bankLineId, { ignoredAt: null, note: null });
    await auditLine(tx, line, "restored", (name) => `Restored ${name}.`);
    return readLine(tx, bankLineId);
  });
}
