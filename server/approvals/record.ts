import { eq } from "drizzle-orm";
import { databaseFault } from "@/db/client";
import { approvals } from "@/db/schema/approvals";
import { audit } from "@/server/context/audit";
import type { Context, Tx } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { displayMoney } from "@/server/kit/currency";
import { newId } from "@/server/kit/ids";
import { formatAmount } from "@/server/kit/money";
import { notFound, Refusal } from "@/server/kit/refusal";
import { getApproval } from "./get-approval";
import type { Approval, ApprovalView } from "./view";

/** The staff member who is asking or deciding. A key is no second person, whatever its scopes. */
export function memberIdOf({ actor }: Context): string {
  authorize(actor, "money");
  if (actor.type !== "staff") throw new Refusal("forbidden", "Only staff ask for and decide on approvals.");
  return actor.id;
}

const NOTES: Record<Approval["status"], (view: ApprovalView) => string> = {
  pending: ({ requestedBy }) => `${requestedBy.name} asked for approval`,
  approved: ({ requestedBy, decidedBy }) => `${decidedBy?.name} approved a request by ${requestedBy.name}`,
  rejected: ({ requestedBy, decidedBy }) => `${decidedBy?.name} rejected a request by ${requestedBy.name}`,
  withdrawn: ({ requestedBy }) => `${requestedBy.name} withdrew their request`,
};

async function announce(tx: Tx, approvalId: string): Promise<ApprovalView> {
  const view = await getApproval(tx, { approvalId });
  const { status, title, amount, currency, customerId, rejectionReason } = view;
  await audit(tx, {
    action: `approval.${status === "pending" ? "requested" : status}`,
    summary: `${NOTES[status](view)}: ${title}, ${displayMoney(amount, currency)}. ${rejectionReason ?? ""}`.trim(),
    subjectId: approvalId,
    customerId: customerId ?? undefined,
  });
  return view;
}

/** A parsed input in the form in which it was sent, so that it can be stored and parsed again. */
export const onWire = (input: object): Approval["input"] =>
  JSON.parse(JSON.stringify(input, (_, value) => (typeof value === "bigint" ? formatAmount(value) : value)));

type Request = Pick<Approval, "kind" | "input" | "title" | "currency" | "amount" | "worth"> & {
  aboutId?: string;
  customerId?: string;
  walletId?: string;
};

export async function addRequest(tx: Tx, request: Request): Promise<ApprovalView> {
  const id = newId();
  const requestedBy = memberIdOf(tx);
  await tx.db
    .insert(approvals)
    .values({ ...request, id, requestedBy, status: "pending", createdAt: tx.now })
    .catch((error) => {
      if (databaseFault(error).constraint_name !== "approvals_one_pending") throw error;
      throw new Refusal("already_exists", "A request about this is already waiting for approval.");
    });
  return announce(tx, id);
}

/** Taken before any other lock. Whoever waited for it behind a decision is told what that was. */
export async function lockPending(tx: Tx, approvalId: string): Promise<Approval> {
  const [approval] = await tx.db.select().from(approvals).where(eq(approvals.id, approvalId)).for("no key update");
  if (!approval) throw notFound("approval");
  if (approval.status === "pending") return approval;
  const { decidedBy } = await getApproval(tx, { approvalId });
  throw new Refusal("invalid_state", `This request was already ${approval.status} by ${decidedBy?.name}.`);
}

export async function closeRequest(
  tx: Tx,
  approvalId: string,
  outcome: Pick<Approval, "status"> & Partial<Pick<Approval, "rejectionReason" | "topUpId">>,
): Promise<ApprovalView> {
  await tx.db
    .update(approvals)
    .set({ ...outcome, decidedBy: memberIdOf(tx), decidedAt: tx.now })
    .where(eq(approvals.id, approvalId));
  return announce(tx, approvalId);
}
