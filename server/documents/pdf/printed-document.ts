import type { DocumentBody } from "@/db/schema/documents";
import type { Notation } from "@/server/kit/notation";
import type { Party } from "@/server/kit/party";
import type { Letterhead } from "@/server/settings/letterhead";

/** All that a PDF shows. Amounts are decimal strings and days are `YYYY-MM-DD`. */
export interface PrintedDocument {
  kind: "receipt" | "payment_advance" | "credit_note" | "invoice";
  status: "draft" | "issued" | "void";
  number: string | null;
  issuedOn: string | null;
  voidedOn: string | null;
  seller: Party;
  buyer: Party;
  letterhead: Letterhead;
  notation: Notation;
  currency: string;
  /** `amount` is before tax. */
  lines: { description: string; amount: string; taxAmount: string }[];
  total: string;
  details: DocumentBody["details"];
  payments: { label: string; paidOn: string; amount: string }[];
  /** Invoices only. Zero shows as paid. */
  amountDue: string | null;
  note: string | null;
  sandbox: boolean;
}
