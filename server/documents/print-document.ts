import { asc, eq } from "drizzle-orm";
import type { z } from "zod";
import { invoicePayments } from "@/db/schema/invoices";
import { type Context, momentOf } from "@/server/context/context";
import { authorizeOwner } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import type { Download } from "@/server/kit/download";
import { sumOf } from "@/server/kit/money";
import { letterheadOf } from "@/server/settings/letterhead";
import { type documentRef, loadDocument } from "./load";
import { printedNotation } from "./pdf/notation";
import { renderPdf } from "./pdf/render";
import { partiesOf } from "./register";
import type { DocumentRow } from "./view";

const NOTES: Record<DocumentRow["kind"], string | null> = {
  receipt: "This receipt confirms a prepayment that was added to your wallet. It is not an invoice.",
  payment_advance:
    "This document confirms a payment received in advance and added to your wallet. It is not an invoice.",
  credit_note: null,
  invoice: null,
};

async function paymentsOf(ctx: Context, { kind, invoiceId }: DocumentRow) {
  if (kind !== "invoice" || !invoiceId) return [];
  return ctx.db
    .select()
    .from(invoicePayments)
    .where(eq(invoicePayments.invoiceId, invoiceId))
    .orderBy(asc(invoicePayments.id));
}

export async function printDocument(ctx: Context, input: z.output<typeof documentRef>): Promise<Download> {
  authorizeOwner(ctx.actor, "read");
  const [document, moment] = await Promise.all([loadDocument(ctx, input.documentId), momentOf(ctx)]);
  const { kind, status, number, issuedOn, voidedOn, currency, total } = document;
  const payments = await paymentsOf(ctx, document);
  const due = total - sumOf(payments, (payment) => payment.amount);
  const { seller, buyer, locale = null } = document.parties ?? (await partiesOf(moment, document.customerId));
  const body = await renderPdf({
    ...{ kind, status, number, issuedOn, voidedOn, currency },
    ...{ seller, buyer, notation: printedNotation(locale), letterhead: await letterheadOf(moment) },
    ...document.body,
    total: wireAmount(total, currency),
    payments: payments.map(({ label, paidOn, amount }) => ({ label, paidOn, amount: wireAmount(amount, currency) })),
    amountDue: kind === "invoice" && status === "issued" ? wireAmount(due, currency) : null,
    note: NOTES[kind],
    sandbox: moment.settings.mode === "sandbox",
  });
  return { fileName: `${number ?? `draft-${kind.replace("_", "-")}`}.pdf`, contentType: "application/pdf", body };
}
