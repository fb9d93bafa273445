import { sql } from "drizzle-orm";
import { bigint, boolean, check, customType, integer, jsonb, pgEnum, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { Party } from "@/server/kit/party";
import { time } from "./columns";

export const mode = pgEnum("mode", ["sandbox", "live"]);

export const stripeMode = pgEnum("stripe_mode", ["test", "live"]);

/** Decimal strings by currency. */
export type PortalLimits = Record<string, { perPayment: string; maxBalance: string }>;

/** One row: what this installation is and how it is set. */
export const settings = pgTable(
  "settings",
  {
    id: boolean().primaryKey().default(true),
    mode: mode().notNull(),
    /** Which of an account's two worlds the stored Stripe ids belong to. */
    stripeMode: stripeMode(),
    clockOffsetMs: bigint({ mode: "number" }).notNull().default(0),
    company: jsonb().$type<Party>().notNull(),
    /** `#rrggbb`. Coffer's own unless set. */
    brandColor: text(),
    /** How mail and PDFs write dates and amounts for a customer who has no locale of their own. */
    locale: text(),
    timeZone: text().notNull().default("UTC"),
    defaultCurrency: text().notNull().default("EUR"),
    freeTopUps: boolean().notNull(),
    portalTopUps: boolean().notNull(),
    autoTopUps: boolean().notNull(),
    autoDebit: boolean().notNull(),
    subWalletFunding: boolean().notNull().default(true),
    /** Whether any webhook endpoint listens for transactions. Only then does each one write an event. */
    announceTransactions: boolean().notNull().default(false),
    /** By currency, the most that one staff member may give, record or revert alone. */
    approvalThresholds: jsonb().$type<Record<string, string>>().notNull().default({}),
    portalLimits: jsonb().$type<PortalLimits>().notNull().default({}),
  },
  (t) => [
    check("settings_one_row", sql`${t.id}`),
    check("settings_real_clock_when_live", sql`${t.mode} = 'sandbox' or ${t.clockOffsetMs} = 0`),
  ],
);

const png = customType<{ data: Buffer }>({ dataType: () => "bytea" });

export const logoBackground = pgEnum("logo_background", ["any", "light", "dark"]);

/** At most one row. It is apart from the settings, which every request reads. */
export const logos = pgTable(
  "logos",
  {
    id: boolean().primaryKey().default(true),
    /** Changes with the picture, and so lets its address be cached for good. */
    version: text().notNull(),
    width: integer().notNull(),
    height: integer().notNull(),
    /** What it can be seen on. */
    background: logoBackground().notNull(),
    screen: png().notNull(),
    /** Opaque, for PDFs and mail. */
    paper: png().notNull(),
    icon: png().notNull(),
  },
  (t) => [check("logos_one_row", sql`${t.id}`)],
);

export const bankAccounts = pgTable("bank_accounts", {
  id: uuid().primaryKey(),
  name: text().notNull(),
  currency: text().notNull(),
  iban: text(),
  archivedAt: time(),
  createdAt: time().notNull(),
});
