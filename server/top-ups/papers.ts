import type { Tx } from "@/server/context/context";
import { loadCustomer } from "@/server/customers/load";
import { localeOf } from "@/server/customers/locale";
import { printedNotation } from "@/server/documents/pdf/notation";
import { addDocument, detailsOf, draftDocument } from "@/server/documents/register";
import type { DocumentRow } from "@/server/documents/view";
import { dayOf } from "@/server/kit/calendar";
import { inCredits } from "@/server/kit/credits";
import { wireAmount } from "@/server/kit/currency";
import { loadWallet } from "@/server/wallets/load";
import type { TopUp } from "./view";

/** How a top-up reads on any of its documents. */
export async function describeTopUp(tx: Tx, topUp: TopUp): Promise<string> {
  const wallet = await loadWallet(tx, topUp.walletId);
  const { money, number } = printedNotation(localeOf(await loadCustomer(tx, topUp.customerId), tx.settings));
  const credits = inCredits(topUp.paidCredit + topUp.freeCredit, wallet);
  const bonus =
    topUp.method !== "free" &&
    topUp.freeCredit > 0n &&
    `includes a bonus worth ${money(topUp.freeCredit, topUp.currency)}`;
  const notes = [wallet.name, credits && `${number(credits)} credits`, bonus].filter(Boolean).join(", ");
  const title = topUp.description ?? (topUp.method === "free" ? "Free credit" : "Wallet top-up");
  return notes ? `${title} (${notes})` : title;
}

/** Makes a document about a top-up, and answers its id. Internal comments never appear on one. */
export async function paperFor(
  tx: Tx,
  topUp: TopUp,
  kind: DocumentRow["kind"],
  { details = {}, draft = false }: { details?: Record<string, string | null | undefined>; draft?: boolean } = {},
): Promise<string> {
  const { customerId, currency, walletId, invoiceId } = topUp;
  const facts = {
    ...details,
    "Received on": topUp.receivedOn && { day: topUp.receivedOn },
    Reference: topUp.reference ?? topUp.settlementReference,
    "Credit expires": topUp.expiresAt && { day: dayOf(topUp.expiresAt, tx.settings.timeZone) },
  };
  const body = {
    lines: [
      { description: await describeTopUp(tx, topUp), amount: wireAmount(topUp.amount, currency), taxAmount: "0" },
    ],
    details: detailsOf(facts),
  };
  return (draft ? draftDocument : addDocument)(
    tx,
    { kind, customerId, currency, walletId, invoiceId, topUpId: topUp.id },
    body,
  );
}
