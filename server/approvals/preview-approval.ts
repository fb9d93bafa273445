import { eq } from "drizzle-orm";
import { z } from "zod";
import { approvals } from "@/db/schema/approvals";
import type { Context, Tx } from "@/server/context/context";
import { attempt, transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { out } from "@/server/kit/fields";
import { isRefusal, notFound } from "@/server/kit/refusal";
import { readWallet } from "@/server/wallets/read";
import { carryOut } from "./grant-approval";
import type { approvalRef } from "./read";
import { rehearse } from "./rehearse";

export const outlookView = z.object({
  problem: z.string().nullable().describe("Why it cannot be granted now."),
  balance: z.object({ before: out.amount, after: out.amount }).nullable().describe("Of its wallet, if it has one."),
});

/** What granting a request would do at this moment. It changes nothing. */
export async function previewApproval(
  ctx: Context,
  { approvalId }: z.output<typeof approvalRef>,
): Promise<z.output<typeof outlookView>> {
  authorize(ctx.actor, "read");
  return transact(ctx, async (tx) => {
    const [approval] = await tx.db.select().from(approvals).where(eq(approvals.id, approvalId));
    if (!approval) throw notFound("approval");
    if (approval.status !== "pending") return { problem: null, balance: null };
    const balanceIn = async (at: Tx) => approval.walletId && (await readWallet(at, approval.walletId)).balance;
    const before = await balanceIn(tx);
    const after = await attempt(tx, (outer) =>
      rehearse(outer, async (trial) => {
        await carryOut(trial, approval);
        return balanceIn(trial);
      }),
    );
    if (isRefusal(after)) return { problem: after.details.errors?.[0]?.message ?? after.message, balance: null };
    return { problem: null, balance: before && after ? { before, after } : null };
  });
}
