import { eq, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { z } from "zod";
import { staff } from "@/db/schema/access";
import { approvals } from "@/db/schema/approvals";
import { bankLines } from "@/db/schema/banking";
import { customers } from "@/db/schema/customers";
import { bankAccounts } from "@/db/schema/settings";
import { wallets } from "@/db/schema/wallets";
import type { Context } from "@/server/context/context";
import { wireAmount } from "@/server/kit/currency";
import { id } from "@/server/kit/fields";
import { type ApprovalView, approvalView } from "./view";

export const approvalRef = z.strictObject({ approvalId: id });

const decider = alias(staff, "decider");

export const selectApprovals = (ctx: Context) =>
  ctx.db
    .select({
      approval: approvals,
      customerName: customers.name,
      walletName: wallets.name,
      bankAccountName: bankAccounts.name,
      bankLine: sql<string>`concat_ws(' · ', to_char(${bankLines.bookedOn}, 'FMDD FMMonth YYYY'), ${bankLines.counterparty}, ${bankLines.text})`,
      requestedBy: { id: staff.id, name: staff.name },
      decidedBy: { id: decider.id, name: decider.name },
    })
    .from(approvals)
    .innerJoin(staff, eq(staff.id, approvals.requestedBy))
    .leftJoin(decider, eq(decider.id, approvals.decidedBy))
    .leftJoin(customers, eq(customers.id, approvals.customerId))
    .leftJoin(wallets, eq(wallets.id, approvals.walletId))
    .leftJoin(bankLines, eq(bankLines.id, sql`(${approvals.input}->>'bankLineId')::uuid`))
    .leftJoin(
      bankAccounts,
      eq(bankAccounts.id, sql`coalesce(${bankLines.bankAccountId}, (${approvals.input}->>'bankAccountId')::uuid)`),
    );

type Row = Awaited<ReturnType<typeof selectApprovals>>[number];

export function viewApproval({ approval, bankAccountName, bankLine, ...names }: Row): ApprovalView {
  const { id, kind, status, title, currency, customerId, walletId, rejectionReason, input } = approval;
  const named = (field: string) => (typeof input[field] === "string" ? input[field] : null);
  return {
    ...{ id, kind, status, title, currency, customerId, walletId, rejectionReason, ...names },
    amount: wireAmount(approval.amount, currency),
    topUpId: approval.topUpId ?? named("topUpId"),
    invoiceId: named("invoiceId"),
    bankLineId: named("bankLineId"),
    importId: named("importId"),
    terms: approvalView.shape.terms.parse({
      ...input,
      ...(bankAccountName && { bankAccountName }),
      ...(bankLine && { bankLine }),
    }),
    createdAt: approval.createdAt.toISOString(),
    decidedAt: approval.decidedAt?.toISOString() ?? null,
  };
}
