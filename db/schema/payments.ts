import { sql } from "drizzle-orm";
import { boolean, check, index, integer, pgEnum, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { money, runningTotal, time } from "./columns";
import { customerId } from "./customers";
import { invoices } from "./invoices";
import { topUps } from "./top-ups";

export const paymentMethodType = pgEnum("payment_method_type", ["card", "direct_debit"]);

export const paymentMethods = pgTable(
  "payment_methods",
  {
    id: uuid().primaryKey(),
    customerId: customerId(),
    providerRef: text().notNull().unique(),
    type: paymentMethodType().notNull(),
    brand: text().notNull(),
    last4: text().notNull(),
    expiresMonth: integer(),
    expiresYear: integer(),
    isDefault: boolean().notNull(),
    removedAt: time(),
    createdAt: time().notNull(),
  },
  (t) => [
    index("payment_methods_by_customer").on(t.customerId),
    uniqueIndex("payment_methods_one_default").on(t.customerId).where(sql`${t.isDefault}`),
  ],
);

/** A visit to the provider's page to save a payment method without paying. */
export const paymentMethodSetups = pgTable("payment_method_setups", {
  id: uuid().primaryKey(),
  customerId: customerId(),
  providerRef: text(),
  returnUrl: text(),
  completedAt: time(),
  createdAt: time().notNull(),
});

export const paymentStatus = pgEnum("payment_status", [
  "created",
  "requires_action",
  "processing",
  "succeeded",
  "failed",
  "cancelled",
]);

/** An attempt to collect money. It is stored before the provider is called, and its id is the key of that call. */
export const payments = pgTable(
  "payments",
  {
    id: uuid().primaryKey(),
    customerId: customerId(),
    topUpId: uuid().references(() => topUps.id),
    invoiceId: uuid().references(() => invoices.id),
    /** Absent until the customer has chosen one on the provider's page. */
    paymentMethodId: uuid().references(() => paymentMethods.id),
    hosted: boolean().notNull(),
    customerPresent: boolean().notNull(),
    returnUrl: text(),
    currency: text().notNull(),
    amount: money().notNull(),
    status: paymentStatus().notNull(),
    providerRef: text().unique(),
    actionUrl: text(),
    failureReason: text(),
    /** What refunds and disputes took beyond all that could be taken back. */
    lost: runningTotal(),
    /** When the sweep should next ask the provider. Absent once nothing is left to learn. */
    checkAt: time(),
    createdAt: time().notNull(),
  },
  (t) => [
    uniqueIndex("payments_one_per_top_up").on(t.topUpId),
    index("payments_by_invoice").on(t.invoiceId),
    index("payments_to_check").on(t.checkAt).where(sql`${t.checkAt} is not null`),
    check("payments_one_purpose", sql`(${t.topUpId} is null) <> (${t.invoiceId} is null)`),
  ],
);

/** A payment or a set-up that a customer started, kept for a while to limit how many cards can be tried. */
export const cardAttempts = pgTable(
  "card_attempts",
  {
    /** That of the payment or the set-up. */
    id: uuid().primaryKey(),
    customerId: customerId(),
    /** A hash of the client's address. */
    address: text(),
    /** The provider's id of each decline. One page of the provider's can try many cards. */
    declines: text().array().notNull().default([]),
    wentThrough: boolean().notNull().default(false),
    lastTriedAt: time().notNull(),
  },
  (t) => [
    index("card_attempts_by_customer").on(t.customerId),
    index("card_attempts_by_address").on(t.address),
    index("card_attempts_oldest").on(t.lastTriedAt),
  ],
);

export const reversalKind = pgEnum("reversal_kind", ["refund", "dispute"]);

/** `requested`: staff asked for a refund. `taken`: the money left. `kept`: a dispute was lost. `returned`: it came back. */
export const reversalStatus = pgEnum("reversal_status", ["requested", "taken", "kept", "returned"]);

/** A refund or a dispute of a payment. */
export const reversals = pgTable(
  "reversals",
  {
    id: uuid().primaryKey(),
    paymentId: uuid()
      .notNull()
      .references(() => payments.id),
    customerId: customerId(),
    kind: reversalKind().notNull(),
    status: reversalStatus().notNull(),
    amount: money().notNull(),
    providerRef: text().unique(),
    createdAt: time().notNull(),
  },
  (t) => [
    index("reversals_by_payment").on(t.paymentId),
    index("reversals_open_disputes").on(t.createdAt, t.id).where(sql`${t.kind} = 'dispute' and ${t.status} = 'taken'`),
  ],
);

export const isOpenDispute = sql`(${reversals.kind} = 'dispute' and ${reversals.status} = 'taken')`;

/** A payment in one of these states may yet be paid. */
export const UNDER_WAY = ["created", "requires_action", "processing"] as const;
