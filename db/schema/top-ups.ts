import { sql } from "drizzle-orm";
import { check, date, index, integer, jsonb, pgEnum, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { Metadata } from "@/server/kit/fields";
import { actorColumns, money, runningTotal, searchIndex, time } from "./columns";
import { customerId } from "./customers";
import { documents } from "./documents";
import { bankAccounts } from "./settings";
import { walletId } from "./wallets";

export const topUpMethod = pgEnum("top_up_method", [
  "charge",
  "checkout",
  "offline",
  "free",
  "invoice",
  "advance",
  "opening",
]);
export const topUpStatus = pgEnum("top_up_status", ["pending", "completed", "failed", "cancelled", "reverted"]);
export const topUpTrigger = pgEnum("top_up_trigger", ["rule", "schedule"]);
export const topUpReason = pgEnum("top_up_reason", [
  "purchase",
  "promotion",
  "goodwill",
  "subscription",
  "credit_note",
  "invoice_payment",
  "adjustment",
]);

/** Where a part of a top-up was taken back from, so that a won dispute or a failed refund can put it there again. */
export interface StoredTaking {
  kind: "paid" | "free";
  from: "lot" | "lapsed" | "payable" | "debt";
  lotId?: string;
  amount: string;
}

export const topUps = pgTable(
  "top_ups",
  {
    id: uuid().primaryKey(),
    walletId: walletId(),
    customerId: customerId(),
    currency: text().notNull(),
    method: topUpMethod().notNull(),
    status: topUpStatus().notNull(),
    /** What is paid for it, or the worth of a free one. */
    amount: money().notNull(),
    paidCredit: money().notNull(),
    freeCredit: money().notNull(),
    /** How much of `amount` reverts, refunds and disputes have undone. */
    takenBack: runningTotal(),
    takings: jsonb().$type<StoredTaking[]>().notNull().default([]),
    priority: integer(),
    expiresAt: time(),
    /** When to say that what is left of it is about to expire. Absent once said. */
    expiryNoticeAt: time(),
    /** What started it, if no one did. */
    trigger: topUpTrigger(),
    reason: topUpReason().notNull(),
    description: text(),
    externalId: text(),
    metadata: jsonb().$type<Metadata>(),
    /** For staff only. */
    comment: text(),
    reference: text(),
    receivedOn: date(),
    bankAccountId: uuid().references(() => bankAccounts.id),
    settlementReference: text(),
    failureReason: text(),
    revertReason: text(),
    transactionId: uuid(),
    documentId: uuid().references(() => documents.id),
    invoiceId: uuid(),
    ...actorColumns(),
    createdAt: time().notNull(),
    completedAt: time(),
    settledAt: time(),
    revertedAt: time(),
  },
  (t) => [
    index("top_ups_newest").on(t.createdAt, t.id),
    searchIndex("top_ups_by_reference", t.reference),
    index("top_ups_by_wallet").on(t.walletId, t.createdAt, t.id),
    index("top_ups_by_customer").on(t.customerId, t.createdAt, t.id),
    index("top_ups_unsettled")
      .on(t.createdAt, t.id)
      .where(sql`${t.method} = 'advance' and ${t.status} = 'completed' and ${t.settledAt} is null`),
    index("top_ups_to_notice").on(t.expiryNoticeAt).where(sql`${t.expiryNoticeAt} is not null`),
    index("top_ups_received").on(t.amount, t.receivedOn).where(sql`${t.receivedOn} is not null`),
    uniqueIndex("top_ups_external_id").on(t.externalId).where(sql`${t.externalId} is not null`),
    uniqueIndex("top_ups_settlement_reference").on(t.settlementReference),
    check("top_ups_taken_back_once", sql`${t.amount} > 0 and ${t.takenBack} between 0 and ${t.amount}`),
  ],
);

export const isUnsettledAdvance = sql`(${topUps.method} = 'advance' and ${topUps.status} = 'completed' and ${topUps.settledAt} is null)`;
