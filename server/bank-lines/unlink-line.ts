import type { z } from "zod";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { lockCustomer } from "@/server/customers/load";
import { authorize } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { FREED } from "./funding";
import { deposit } from "./link";
import { auditLine, type bankLineRef, loadLine, lockLine, saveLine } from "./load";
import { readLine } from "./read";
import type { BankLineView } from "./view";

/** Undoes a link. The payment stays as it was recorded. */
export async function unlinkLine(ctx: Context, { bankLineId }: z.output<typeof bankLineRef>): Promise<BankLineView> {
  authorize(ctx.actor, "money");
  return transact(ctx, async (tx) => {
    const { customerId } = await loadLine(tx, bankLineId);
    if (customerId) await lockCustomer(tx, customerId);
    const line = await lockLine(tx, bankLineId);
    if (!customerId || line.customerId !== customerId)
      throw new Refusal("invalid_state", "This bank line is not linked to anything.");
    if (!line.linked)
      throw new Refusal(
        "invalid_state",
        "This bank line paid for something. Revert that top-up or void that invoice instead.",
      );
    if (line.deposited) await deposit(tx, line, customerId, "deposit_undone");
    await saveLine(tx, bankLineId, FREED);
    await auditLine(tx, line, "unlinked", (name) => `Unlinked ${name} from its payment.`, customerId);
    return readLine(tx, bankLineId);
  });
}
