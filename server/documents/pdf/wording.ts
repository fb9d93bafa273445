import { parseAmount } from "@/server/kit/money";
import type { PrintedDocument } from "./printed-document";

export const KINDS = {
  receipt: { title: "Receipt", buyer: "Received from", outcome: "paid" },
  payment_advance: { title: "Payment advance", buyer: "Received from", outcome: "received in advance" },
  credit_note: { title: "Credit note", buyer: "Credited to", outcome: "credited" },
  invoice: { title: "Invoice", buyer: "Bill to", outcome: "paid" },
};

/** "Invoice INV-000012", "Credit note (draft)". */
export function nameOf({ kind, number, status }: PrintedDocument): string {
  return [KINDS[kind].title, number, status !== "issued" && `(${status})`].filter(Boolean).join(" ");
}

/** The one fact that a reader looks for. A draft or a void document claims nothing. */
export function headlineOf({ kind, status, total, amountDue, currency, notation }: PrintedDocument): string {
  if (status !== "issued") return `${notation.money(total, currency)} (${status})`;
  if (amountDue !== null && parseAmount(amountDue) > 0n) return `${notation.money(amountDue, currency)} due`;
  return `${notation.money(total, currency)} ${KINDS[kind].outcome}`;
}

export const sandboxNotice = (applies: boolean) =>
  ({ tone: "sandbox", applies, text: "This is a test document. No real money moved." }) as const;

export function noticesOf({ kind, status, voidedOn, sandbox, notation }: PrintedDocument) {
  const subject = `This ${KINDS[kind].title.toLowerCase()}`;
  const voided = voidedOn ? `was voided on ${notation.day(voidedOn)}` : "was voided";
  return [
    { tone: "draft", applies: status === "draft", text: `${subject} has not been issued yet.` },
    { tone: "void", applies: status === "void", text: `${subject} ${voided} and is no longer valid.` },
    sandboxNotice(sandbox),
  ] as const;
}
