import { eq } from "drizzle-orm";
import type { z } from "zod";
import { approvals } from "@/db/schema/approvals";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { notFound } from "@/server/kit/refusal";
import { type approvalRef, selectApprovals, viewApproval } from "./read";
import type { ApprovalView } from "./view";

export async function getApproval(ctx: Context, { approvalId }: z.output<typeof approvalRef>): Promise<ApprovalView> {
  authorize(ctx.actor, "read");
  const [row] = await selectApprovals(ctx).where(eq(approvals.id, approvalId));
  if (!row) throw notFound("approval");
  return viewApproval(row);
}
