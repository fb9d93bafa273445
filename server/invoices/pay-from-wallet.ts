import { and, asc, eq, isNull } from "drizzle-orm";
import { invoices } from "@/db/schema/invoices";
import type { Moment, Tx } from "@/server/context/context";
import { loadDocument } from "@/server/documents/load";
import { SYSTEM } from "@/server/kit/actor";
import { decimalsOf } from "@/server/kit/currency";
import { type Amount, least, roundDown } from "@/server/kit/money";
import { type SpendOptions, spend } from "@/server/ledger/commands/spend";
import { lockWallet, move } from "@/server/ledger/move";
import { availableOf } from "@/server/ledger/sheet";
import type { WalletRow } from "@/server/wallets/view";
import { addPayment } from "./add-payment";
import { owingOn } from "./load";
import type { Invoice } from "./view";

// Callers hold the customer's lock, and give the main wallet in the invoice's currency.

/** What is left of the lines that this wallet is allowed to pay. */
export function allowedShare(invoice: Invoice, { onlyPriceType }: WalletRow): Amount {
  if (invoice.topUpId) return 0n;
  const byType = { usage: invoice.usage, fixed: invoice.total - invoice.usage };
  const allowed = onlyPriceType ? byType[onlyPriceType] : invoice.total;
  return allowed > invoice.paidByWallet ? allowed - invoice.paidByWallet : 0n;
}

/** The most that the wallet can pay now, in whole minor units. */
export async function mostFromWallet(tx: Tx, invoice: Invoice, wallet: WalletRow): Promise<Amount> {
  const locked = await lockWallet(tx, wallet.id);
  if (locked.status !== "active") return 0n;
  const { payable } = await owingOn(tx, invoice);
  return least(payable, allowedShare(invoice, wallet), roundDown(availableOf(locked), decimalsOf(invoice.currency)));
}

export async function payFromWallet(
  tx: Tx,
  invoice: Invoice,
  wallet: WalletRow,
  amount: Amount,
  options?: SpendOptions,
): Promise<Invoice> {
  const { number } = await loadDocument(tx, invoice.documentId);
  const details = { invoiceId: invoice.id, description: `Invoice ${number}` };
  const { transaction } = await move(tx, spend(wallet.id, "invoice_payment", { amount }, details, options));
  return addPayment(tx, invoice, { source: "wallet", amount, label: "Wallet", transactionId: transaction.id });
}

/** Automatic debit: the wallet pays what it can. */
export async function debitWallet(
  tx: Tx,
  invoice: Invoice,
  wallet: WalletRow,
  options?: SpendOptions,
): Promise<Invoice> {
  const amount = await mostFromWallet(tx, invoice, wallet);
  return amount > 0n ? payFromWallet({ ...tx, actor: SYSTEM }, invoice, wallet, amount, options) : invoice;
}

/** The invoices that a top-up of this wallet goes on to pay, oldest first. */
export async function awaitingWallet(moment: Moment, wallet: WalletRow): Promise<Invoice[]> {
  if (!moment.settings.autoDebit || wallet.parentId) return [];
  return moment.db
    .select()
    .from(invoices)
    .where(
      and(
        eq(invoices.customerId, wallet.customerId),
        eq(invoices.currency, wallet.currency),
        eq(invoices.status, "open"),
        isNull(invoices.topUpId),
      ),
    )
    .orderBy(asc(invoices.openedAt), asc(invoices.id));
}

/** After a top-up, leaving out what is already being charged. This never leads to another top-up. */
export async function payOpenInvoices(tx: Tx, wallet: WalletRow): Promise<void> {
  for (const invoice of await awaitingWallet(tx, wallet))
    await debitWallet(tx, invoice, wallet, { promptsRule: false });
}
