import { eq } from "drizzle-orm";
import { customers } from "@/db/schema/customers";
import { invoices } from "@/db/schema/invoices";
import { refundsPayable } from "@/db/schema/ledger";
import { topUps } from "@/db/schema/top-ups";
import type { Context } from "@/server/context/context";
import { wireAmount } from "@/server/kit/currency";
import type { RefundPayableView } from "./view";

export const selectPayables = (ctx: Context) =>
  ctx.db
    .select({ payable: refundsPayable, customerName: customers.name, topUpId: topUps.id, invoiceId: invoices.id })
    .from(refundsPayable)
    .innerJoin(customers, eq(customers.id, refundsPayable.customerId))
    .leftJoin(topUps, eq(topUps.id, refundsPayable.subjectId))
    .leftJoin(invoices, eq(invoices.id, refundsPayable.subjectId));

type Row = Awaited<ReturnType<typeof selectPayables>>[number];

export const viewPayable = ({ payable: { subjectId, ...payable }, ...names }: Row): RefundPayableView => ({
  ...payable,
  ...names,
  status: payable.outstanding > 0n ? "open" : "settled",
  amount: wireAmount(payable.amount, payable.currency),
  outstanding: wireAmount(payable.outstanding, payable.currency),
  walletId: payable.reason === "wallet_closed" ? subjectId : null,
  createdAt: payable.createdAt.toISOString(),
  settledAt: payable.settledAt?.toISOString() ?? null,
});
