import { sql } from "drizzle-orm";
import { index, integer, pgEnum, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { type KeyScope, STAFF_ROLES } from "@/server/kit/actor";
import { time } from "./columns";
import { customerId } from "./customers";

// Every time in these tables is on the real clock, wherever a sandbox has moved the product's.

export const staffRole = pgEnum("staff_role", STAFF_ROLES);

/** Rows stay after removal, so that history keeps its names. */
export const staff = pgTable(
  "staff",
  {
    id: uuid().primaryKey(),
    name: text().notNull(),
    email: text().notNull(),
    role: staffRole().notNull(),
    passwordHash: text().notNull(),
    lastSignInAt: time(),
    removedAt: time(),
    createdAt: time().notNull().defaultNow(),
  },
  (t) => [uniqueIndex("staff_email").on(t.email).where(sql`${t.removedAt} is null`)],
);

/** The id alone opens nothing: it counts only inside a cookie sealed with the installation's secret. */
export const staffSessions = pgTable("staff_sessions", {
  id: uuid().primaryKey(),
  staffId: uuid()
    .notNull()
    .references(() => staff.id),
  expiresAt: time().notNull(),
});

export const secondFactors = pgTable("second_factors", {
  staffId: uuid()
    .primaryKey()
    .references(() => staff.id),
  secret: text().notNull(),
  /** The step of the last code that was used, so that none works twice. Absent until the first has confirmed the app. */
  lastStep: integer(),
  recoveryHashes: text().array().notNull().default([]),
});

export const linkPurpose = pgEnum("link_purpose", ["setup", "invitation", "reset"]);

/** One-time links. Using or withdrawing one deletes it. */
export const accessLinks = pgTable("access_links", {
  id: uuid().primaryKey(),
  purpose: linkPurpose().notNull(),
  tokenHash: text().notNull().unique(),
  email: text(),
  role: staffRole(),
  grantedBy: uuid(),
  expiresAt: time().notNull(),
});

export const signInAttempts = pgTable("sign_in_attempts", {
  /** A hash of the account or the address, since people type passwords into the email field. */
  key: text().primaryKey(),
  count: integer().notNull(),
  expiresAt: time().notNull(),
});

export const apiKeys = pgTable("api_keys", {
  id: uuid().primaryKey(),
  name: text().notNull(),
  secretHash: text().notNull().unique(),
  /** The last characters, to tell keys apart. A key that someone chose themselves has none. */
  ending: text(),
  scopes: text().array().$type<KeyScope[]>().notNull(),
  lastUsedAt: time(),
  revokedAt: time(),
  createdAt: time().notNull().defaultNow(),
});

export const portalSessions = pgTable(
  "portal_sessions",
  {
    id: uuid().primaryKey(),
    customerId: customerId(),
    tokenHash: text().notNull().unique(),
    /** The staff member or API key that made it, and whose end it does not outlive. */
    grantedBy: uuid(),
    expiresAt: time().notNull(),
  },
  (t) => [index("portal_sessions_by_customer").on(t.customerId)],
);
