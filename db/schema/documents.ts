import { sql } from "drizzle-orm";
import { check, date, index, integer, jsonb, pgEnum, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { Party } from "@/server/kit/party";
import { money, time } from "./columns";
import { customerId } from "./customers";

export const documentKind = pgEnum("document_kind", ["receipt", "payment_advance", "credit_note", "invoice"]);
export const documentStatus = pgEnum("document_status", ["draft", "issued", "void"]);

export interface DocumentBody {
  lines: { description: string; amount: string; taxAmount: string }[];
  /** A day is written out when the document is printed, in its locale. */
  details: ({ label: string; value: string } | { label: string; day: string })[];
}

export const documents = pgTable(
  "documents",
  {
    id: uuid().primaryKey(),
    customerId: customerId(),
    walletId: uuid(),
    topUpId: uuid(),
    invoiceId: uuid(),
    kind: documentKind().notNull(),
    status: documentStatus().notNull(),
    number: text(),
    currency: text().notNull(),
    total: money().notNull(),
    body: jsonb().$type<DocumentBody>().notNull(),
    /** Fixed when it is issued. Until then it shows the names and the locale of the day. */
    parties: jsonb().$type<{ seller: Party; buyer: Party; locale?: string | null }>(),
    issuedOn: date(),
    voidedOn: date(),
    createdAt: time().notNull(),
  },
  (t) => [
    uniqueIndex("documents_number").on(t.number),
    index("documents_newest").on(t.createdAt, t.id),
    index("documents_by_customer").on(t.customerId, t.createdAt, t.id),
    index("documents_by_top_up").on(t.topUpId),
    check("documents_numbered_when_issued", sql`(${t.number} is null) = (${t.issuedOn} is null)`),
  ],
);

/** A counter row, unlike a sequence, rolls back with its transaction and so leaves no gap. */
export const documentSeries = pgTable("document_series", {
  kind: documentKind().primaryKey(),
  last: integer().notNull(),
});
