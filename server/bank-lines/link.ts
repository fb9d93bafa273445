import { eq } from "drizzle-orm";
import { bankLines } from "@/db/schema/banking";
import { invoicePayments, invoices } from "@/db/schema/invoices";
import type { Tx } from "@/server/context/context";
import { underCustomerLock } from "@/server/customers/load";
import { visible } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { bankOrUndeposited } from "@/server/ledger/accounts";
import { book } from "@/server/ledger/book";
import { saveTopUp, topUpUnderLock } from "@/server/top-ups/load";
import { type Funded, type Payment, takeLine, tieLine } from "./funding";
import type { BankLine } from "./view";

/** Moves a payment that was recorded without an account between undeposited funds and the line's bank account. */
export async function deposit(
  tx: Tx,
  line: BankLine,
  customerId: string,
  event: "deposited" | "deposit_undone",
): Promise<void> {
  const { topUpId, invoicePaymentId, amount, currency } = line;
  const bankAccountId = event === "deposited" ? line.bankAccountId : null;
  if (topUpId) await saveTopUp(tx, topUpId, { bankAccountId });
  const [payment] = invoicePaymentId
    ? await tx.db
        .update(invoicePayments)
        .set({ bankAccountId })
        .where(eq(invoicePayments.id, invoicePaymentId))
        .returning()
    : [];
  const subjectId = topUpId ?? payment?.invoiceId ?? line.id;
  await book(tx, { customerId, currency }, { event, source: bankOrUndeposited(line.bankAccountId), amount, subjectId });
}

async function link(tx: Tx, bankLineId: string, payment: Payment & { bankAccountId: string | null }, funded: Funded) {
  const line = await takeLine(tx, bankLineId, payment);
  const tied =
    "topUpId" in funded
      ? eq(bankLines.topUpId, funded.topUpId)
      : eq(bankLines.invoicePaymentId, funded.invoicePaymentId);
  if ((await tx.db.$count(bankLines, tied)) > 0)
    throw new Refusal("invalid_state", "That payment already has its bank line.");
  const deposited = payment.bankAccountId === null;
  if (!deposited && payment.bankAccountId !== line.bankAccountId) {
    throw new Refusal("invalid_state", "That payment was recorded on another bank account.");
  }
  if (deposited) await deposit(tx, { ...line, ...funded }, payment.customerId, "deposited");
  await tieLine(tx, line, payment.customerId, { ...funded, linked: true, deposited });
}

const notByBank = () =>
  new Refusal("invalid_state", "Only an offline payment or a settled advance that still stands can be linked.");

export async function linkTopUp(tx: Tx, bankLineId: string, topUpId: string): Promise<void> {
  const topUp = await topUpUnderLock(tx, topUpId);
  if (topUp.status !== "completed" || !topUp.receivedOn) throw notByBank();
  await link(tx, bankLineId, topUp, { topUpId, walletId: topUp.walletId });
}

export async function linkInvoicePayment(tx: Tx, bankLineId: string, invoicePaymentId: string): Promise<void> {
  const payment = await underCustomerLock(tx, async () => {
    const [row] = await tx.db
      .select({ payment: invoicePayments, currency: invoices.currency })
      .from(invoicePayments)
      .innerJoin(invoices, eq(invoices.id, invoicePayments.invoiceId))
      .where(eq(invoicePayments.id, invoicePaymentId));
    return visible(tx.actor, row && { ...row.payment, currency: row.currency }, "invoice payment");
  });
  if (payment.source !== "offline") throw notByBank();
  await link(tx, bankLineId, payment, { invoicePaymentId });
}
