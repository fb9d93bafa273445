import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  bigint,
  check,
  index,
  jsonb,
  pgEnum,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { Metadata } from "@/server/kit/fields";
import { money, runningTotal, searchIndex, time } from "./columns";
import { customerId } from "./customers";

export const walletStatus = pgEnum("wallet_status", ["active", "frozen", "closed"]);
export const walletFunds = pgEnum("wallet_funds", ["dedicated", "shared"]);
export const priceType = pgEnum("price_type", ["usage", "fixed"]);

export const ALERT_LEVELS = ["info", "warning", "critical"] as const;
export const alertState = pgEnum("alert_state", ["ok", ...ALERT_LEVELS]);

export type StoredAlerts = { enabled: boolean; on: "balance" | "projectedBalance" } & Record<
  (typeof ALERT_LEVELS)[number],
  { threshold: string; condition: "above" | "below" } | null
>;

export const wallets = pgTable(
  "wallets",
  {
    id: uuid().primaryKey(),
    customerId: customerId(),
    parentId: uuid().references((): AnyPgColumn => wallets.id),
    funds: walletFunds(),
    currency: text().notNull(),
    name: text(),
    description: text(),
    externalId: text(),
    paymentReference: text().notNull(),
    status: walletStatus().notNull().default("active"),
    creditRate: money(),
    purchaseRate: money(),
    /** Set when the wallet pays only one type of invoice line. */
    onlyPriceType: priceType(),
    metadata: jsonb().$type<Metadata>(),
    paid: runningTotal(),
    free: runningTotal(),
    held: runningTotal(),
    /** Kept on the main wallet, for its sub-wallets too. */
    debt: runningTotal(),
    writtenOff: runningTotal(),
    /** All that was ever spent, less refunds of spends. */
    spent: runningTotal(),
    sequence: bigint({ mode: "number" }).notNull().default(0),
    movedAt: time().notNull(),
    /** No lot expires and no hold times out before this. */
    dueAt: time(),
    alerts: jsonb().$type<StoredAlerts>(),
    alertState: alertState().notNull().default("ok"),
    /** What it would pay of open and draft invoices. Kept up only while it has alerts. */
    invoiced: runningTotal(),
    /** Its automatic top-up may have to fire when less than this is available. */
    ruleBelow: money(),
    /** Since when that rule waits to be looked at, and the smallest spend that was refused in the meantime. */
    lookAt: time(),
    refused: money(),
    createdAt: time().notNull(),
  },
  (t) => [
    uniqueIndex("wallets_one_main")
      .on(t.customerId, t.currency)
      .where(sql`${t.parentId} is null and ${t.status} <> 'closed'`),
    uniqueIndex("wallets_external_id").on(t.externalId).where(sql`${t.externalId} is not null`),
    uniqueIndex("wallets_payment_reference").on(t.paymentReference),
    index("wallets_by_customer").on(t.customerId),
    index("wallets_by_currency").on(t.currency),
    searchIndex("wallets_by_name", t.name),
    index("wallets_by_parent").on(t.parentId).where(sql`${t.parentId} is not null`),
    index("wallets_newest").on(t.createdAt, t.id),
    index("wallets_due").on(t.dueAt).where(sql`${t.dueAt} is not null`),
    index("wallets_to_look_at").on(t.lookAt).where(sql`${t.lookAt} is not null`),
    check(
      "wallets_never_negative",
      sql`${t.paid} >= 0 and ${t.free} >= 0 and ${t.debt} >= 0 and ${t.held} between 0 and ${t.paid} + ${t.free}`,
    ),
    check("wallets_funds_of_sub_wallet", sql`(${t.parentId} is null) = (${t.funds} is null)`),
  ],
);

export const walletId = () =>
  uuid()
    .notNull()
    .references(() => wallets.id);

export const transfers = pgTable(
  "transfers",
  {
    id: uuid().primaryKey(),
    customerId: customerId(),
    fromWalletId: walletId(),
    toWalletId: walletId(),
    currency: text().notNull(),
    amount: money().notNull(),
    description: text(),
    externalId: text(),
    createdAt: time().notNull(),
  },
  (t) => [
    uniqueIndex("transfers_external_id").on(t.externalId).where(sql`${t.externalId} is not null`),
    index("transfers_newest").on(t.createdAt, t.id),
    index("transfers_from").on(t.fromWalletId, t.createdAt),
    index("transfers_to").on(t.toWalletId, t.createdAt),
  ],
);
