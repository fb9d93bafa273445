import { type SQL, sql } from "drizzle-orm";
import {
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { money, searchIndex, time } from "./columns";
import { customers } from "./customers";
import { invoicePayments } from "./invoices";
import { bankAccounts } from "./settings";
import { topUps } from "./top-ups";
import { wallets } from "./wallets";

export const statementFormat = pgEnum("statement_format", ["camt", "mt940", "ofx", "csv", "xlsx"]);

const bankAccountId = () =>
  uuid()
    .notNull()
    .references(() => bankAccounts.id);

/** One imported file. */
export const bankStatements = pgTable(
  "bank_statements",
  {
    id: uuid().primaryKey(),
    bankAccountId: bankAccountId(),
    name: text(),
    format: statementFormat().notNull(),
    /** Of the file's bytes. */
    digest: text().notNull(),
    /** Of the entries that the whole file was read as. */
    readAs: text().notNull(),
    /** The same for files that word an entry the same way: their format, and a table's columns. */
    wording: text().notNull(),
    /** How the file names the accounts whose lines were taken. */
    accounts: text().array().notNull(),
    /** A table's headers, and what staff said about reading such a table. */
    header: text(),
    answers: jsonb().$type<Record<string, string | undefined>>().notNull(),
    firstDay: date(),
    lastDay: date(),
    imported: integer().notNull(),
    duplicates: integer().notNull(),
    warnings: text().array().notNull(),
    createdAt: time().notNull(),
  },
  (t) => [index("bank_statements_by_account").on(t.bankAccountId, t.createdAt, t.id)],
);

export const LINE_STATUSES = ["unmatched", "review", "outgoing", "matched", "ignored"] as const;

/** Why a line is for a person to judge, whatever it quotes. */
export const lineDoubt = pgEnum("line_doubt", ["return", "batch", "repeat", "reverted"]);

export const bankLines = pgTable(
  "bank_lines",
  {
    id: uuid().primaryKey(),
    bankAccountId: bankAccountId(),
    statementId: uuid()
      .notNull()
      .references(() => bankStatements.id),
    bookedOn: date().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    text: text().notNull(),
    counterparty: text(),
    counterpartyAccount: text(),
    bankReference: text(),
    /** The entry that the bank booked, kept on the first of its lines so that another file's copy is recognised. */
    entry: jsonb().$type<{ amount: string; content: string; parts: number }>(),
    /** The payment references, settlement references and invoice numbers that it seems to quote. */
    clues: text().array().notNull(),
    /** Who paid, in a form that is the same on their next payment. */
    payer: text(),
    doubt: lineDoubt(),
    topUpId: uuid().references(() => topUps.id),
    invoicePaymentId: uuid().references(() => invoicePayments.id),
    customerId: uuid().references(() => customers.id),
    walletId: uuid().references(() => wallets.id),
    /** It was tied to a payment that was already recorded, and credited nothing. */
    linked: boolean().notNull().default(false),
    /** Linking it moved that payment from undeposited funds to the bank account. */
    deposited: boolean().notNull().default(false),
    matchedAt: time(),
    ignoredAt: time(),
    note: text(),
    status: text({ enum: LINE_STATUSES })
      .notNull()
      .generatedAlwaysAs(
        (): SQL => sql`case when matched_at is not null then 'matched' when ignored_at is not null then 'ignored'
          when doubt is not null then 'review' when amount < 0 then 'outgoing' else 'unmatched' end`,
      ),
  },
  (t) => [
    index("bank_lines_by_day").on(t.bankAccountId, t.bookedOn, t.id),
    index("bank_lines_by_statement").on(t.statementId),
    searchIndex("bank_lines_by_reference", t.bankReference),
    searchIndex("bank_lines_by_text", t.text),
    index("bank_lines_waiting").on(t.bankAccountId, t.id).where(sql`${t.status} in ('unmatched', 'review')`),
    index("bank_lines_returns").on(t.amount).where(sql`${t.doubt} = 'return'`),
    index("bank_lines_by_payer").on(t.payer, t.matchedAt).where(sql`${t.matchedAt} is not null`),
    uniqueIndex("bank_lines_one_per_top_up").on(t.topUpId).where(sql`${t.topUpId} is not null`),
    uniqueIndex("bank_lines_one_per_invoice_payment")
      .on(t.invoicePaymentId)
      .where(sql`${t.invoicePaymentId} is not null`),
    check(
      "bank_lines_fund_one_thing",
      sql`num_nonnulls(${t.topUpId}, ${t.invoicePaymentId}) = num_nonnulls(${t.matchedAt})
        and (${t.matchedAt} is null or (${t.amount} > 0 and ${t.ignoredAt} is null))`,
    ),
  ],
);

export const awaitsPerson = sql`${bankLines.status} in ('unmatched', 'review')`;
