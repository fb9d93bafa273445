import { eq } from "drizzle-orm";
import { bankLines } from "@/db/schema/banking";
import { customers } from "@/db/schema/customers";
import { invoicePayments } from "@/db/schema/invoices";
import { bankAccounts } from "@/db/schema/settings";
import { topUps } from "@/db/schema/top-ups";
import type { Context } from "@/server/context/context";
import { wireAmount } from "@/server/kit/currency";
import { notFound } from "@/server/kit/refusal";
import { suggestFor } from "./suggest";
import type { BankLineView } from "./view";

export const selectLines = (ctx: Context) =>
  ctx.db
    .select({
      line: bankLines,
      bankAccountName: bankAccounts.name,
      customerName: customers.name,
      invoiceId: invoicePayments.invoiceId,
      method: topUps.method,
    })
    .from(bankLines)
    .innerJoin(bankAccounts, eq(bankAccounts.id, bankLines.bankAccountId))
    .leftJoin(customers, eq(customers.id, bankLines.customerId))
    .leftJoin(topUps, eq(topUps.id, bankLines.topUpId))
    .leftJoin(invoicePayments, eq(invoicePayments.id, bankLines.invoicePaymentId));

export async function viewLines(ctx: Context, rows: Awaited<ReturnType<typeof selectLines>>): Promise<BankLineView[]> {
  const suggestions = await suggestFor(
    ctx,
    rows.map(({ line }) => line),
  );
  return rows.map(({ line, bankAccountName, customerName, invoiceId, method }) => {
    const { id, bankAccountId, statementId, bookedOn, currency, text, counterparty, counterpartyAccount } = line;
    const { bankReference, status, doubt, note, customerId, walletId, topUpId, invoicePaymentId, linked } = line;
    const suggestion = suggestions.get(id) ?? null;
    return {
      ...{
        id,
        bankAccountId,
        bankAccountName,
        statementId,
        bookedOn,
        amount: wireAmount(line.amount, currency),
        currency,
      },
      ...{ text, counterparty, counterpartyAccount, bankReference, status, doubt, note, suggestion },
      suggestedWalletId: suggestion?.action === "revert" ? null : (suggestion?.walletId ?? null),
      match:
        customerId && customerName
          ? {
              customerId,
              customerName,
              walletId,
              topUpId,
              invoiceId,
              invoicePaymentId,
              linked,
              advance: method === "advance",
            }
          : null,
    };
  });
}

export async function readLine(ctx: Context, bankLineId: string): Promise<BankLineView> {
  const [view] = await viewLines(ctx, await selectLines(ctx).where(eq(bankLines.id, bankLineId)));
  if (!view) throw notFound("bank line");
  return view;
}
