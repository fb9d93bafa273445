import { sql } from "drizzle-orm";
import { check, date, index, jsonb, pgEnum, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { Metadata } from "@/server/kit/fields";
import { money, runningTotal, searchIndex, time } from "./columns";
import { customerId } from "./customers";
import { documents } from "./documents";
import { bankAccounts } from "./settings";
import { topUps } from "./top-ups";

export const invoiceStatus = pgEnum("invoice_status", ["draft", "open", "paid", "void"]);

export interface InvoiceLine {
  description: string;
  amount: string;
  taxAmount: string;
  priceType: "usage" | "fixed";
}

export const invoices = pgTable(
  "invoices",
  {
    id: uuid().primaryKey(),
    customerId: customerId(),
    currency: text().notNull(),
    status: invoiceStatus().notNull(),
    externalId: text(),
    lines: jsonb().$type<InvoiceLine[]>().notNull(),
    /** Tax included. */
    total: money().notNull(),
    tax: money().notNull(),
    /** The part of the total that is for usage. */
    usage: money().notNull(),
    paid: runningTotal(),
    paidByWallet: runningTotal(),
    /** Set when the invoice sells a top-up, which no wallet may pay for. */
    topUpId: uuid().references(() => topUps.id),
    documentId: uuid()
      .notNull()
      .references(() => documents.id),
    dueOn: date(),
    metadata: jsonb().$type<Metadata>(),
    createdAt: time().notNull(),
    openedAt: time(),
    paidAt: time(),
  },
  (t) => [
    uniqueIndex("invoices_external_id").on(t.externalId),
    index("invoices_newest").on(t.createdAt, t.id),
    index("invoices_by_customer").on(t.customerId, t.createdAt, t.id),
    index("invoices_unpaid").on(t.customerId, t.currency).where(sql`${t.status} in ('draft', 'open')`),
    check("invoices_paid_once", sql`${t.paid} between 0 and ${t.total} and ${t.paidByWallet} between 0 and ${t.paid}`),
  ],
);

export const paymentSource = pgEnum("payment_source", ["wallet", "charge", "offline"]);

export const invoicePayments = pgTable(
  "invoice_payments",
  {
    id: uuid().primaryKey(),
    invoiceId: uuid()
      .notNull()
      .references(() => invoices.id),
    customerId: customerId(),
    source: paymentSource().notNull(),
    amount: money().notNull(),
    /** How it reads on the invoice: "Wallet", "Visa ending in 4242". */
    label: text().notNull(),
    transactionId: uuid(),
    bankAccountId: uuid().references(() => bankAccounts.id),
    reference: text(),
    paidOn: date().notNull(),
    createdAt: time().notNull(),
  },
  (t) => [
    index("invoice_payments_by_invoice").on(t.invoiceId),
    searchIndex("invoice_payments_by_reference", t.reference),
    index("invoice_payments_offline").on(t.amount, t.paidOn).where(sql`${t.source} = 'offline'`),
  ],
);
