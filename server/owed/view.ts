import { z } from "zod";
import { payableReason } from "@/db/schema/ledger";
import { out } from "@/server/kit/fields";

export const refundPayableView = z
  .object({
    id: out.id,
    customerId: out.id,
    customerName: z.string(),
    reason: z.enum(payableReason.enumValues),
    status: z.enum(["open", "settled"]),
    currency: out.currency,
    amount: out.amount,
    outstanding: out.amount,
    walletId: out.id.nullable(),
    topUpId: out.id.nullable(),
    invoiceId: out.id.nullable(),
    createdAt: out.time,
    settledAt: out.time.nullable(),
  })
  .meta({ id: "RefundPayable" });

export type RefundPayableView = z.output<typeof refundPayableView>;
