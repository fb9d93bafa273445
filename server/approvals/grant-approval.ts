import { eq } from "drizzle-orm";
import type { z } from "zod";
import { payments } from "@/db/schema/payments";
import { actorAsOfNow } from "@/server/access/actor-as-of-now";
import type { Context, Tx } from "@/server/context/context";
import { transactThen } from "@/server/context/transact";
import { Refusal } from "@/server/kit/refusal";
import { pursuePayments } from "@/server/payments/pursue-payment";
import { ACTS } from "./acts";
import type { approvalRef } from "./read";
import { closeRequest, lockPending, memberIdOf } from "./record";
import { upTo } from "./threshold";
import type { Approval, ApprovalView } from "./view";

/** Runs the request as the member who made it, who must still be someone that may. */
export async function carryOut(tx: Tx, approval: Approval): Promise<string | null> {
  const actor = await actorAsOfNow(tx, { type: "staff", id: approval.requestedBy }, "money");
  return ACTS[approval.kind]({ ...tx, actor, underApproval: upTo(approval.worth) }, approval.input);
}

/** If what was asked is refused now, so is this, and the request stays open. */
export async function grantApproval(ctx: Context, { approvalId }: z.output<typeof approvalRef>): Promise<ApprovalView> {
  const memberId = memberIdOf(ctx);
  const work = async (tx: Tx) => {
    const approval = await lockPending(tx, approvalId);
    if (approval.requestedBy === memberId)
      throw new Refusal("forbidden", "You asked for this, so someone else must approve it.");
    return closeRequest(tx, approvalId, { status: "approved", topUpId: await carryOut(tx, approval) });
  };
  return transactThen(ctx, work, async (after, view) => {
    if (view.kind === "revert" && view.topUpId) await pursuePayments(after, eq(payments.topUpId, view.topUpId));
    return view;
  });
}
