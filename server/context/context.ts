import { sql } from "drizzle-orm";
import { type Database, database } from "@/db/client";
import { settings } from "@/db/schema/settings";
import type { Actor } from "@/server/kit/actor";
import type { Amount } from "@/server/kit/money";
import { required } from "@/server/kit/refusal";
import type { Claim } from "./claim";
import type { Patience } from "./locks";

export type Settings = typeof settings.$inferSelect;

/** Who is asking, and through which connection. Every verb takes one. */
export interface Context {
  db: Database;
  actor: Actor;
  /** The request's idempotency key. The verb's transaction records its answer under it. */
  claim?: Claim;
}

/** A context that has read the settings and the product's clock. */
export interface Moment extends Context {
  now: Date;
  settings: Settings;
}

/** What an act that may need approval would move. `worth` is the credit that it gives, where that differs. */
export interface Stake {
  customerId: string;
  walletId?: string;
  currency: string;
  amount: Amount;
  worth?: Amount;
}

/** A context inside a database transaction. */
export interface Tx extends Moment {
  ifLocked: Patience["ifLocked"];
  /** Last steps, by name so that each is taken once. They see all that the transaction did. */
  beforeCommit: Map<string, (tx: Tx) => Promise<void>>;
  /** Set while a request for approval is tried out or granted. It judges the stake in place of the threshold. */
  underApproval?: (stake: Stake) => void;
}

export const contextFor = (actor: Actor, claim?: Claim): Context => ({ db: database(), actor, claim });

/** Time comes from the database, so that all processes agree on it. A sandbox's clock may have been moved forward. */
export async function momentOf(ctx: Context | Moment): Promise<Moment> {
  if ("now" in ctx) return ctx;
  const [found] = await ctx.db
    .select({ settings, realMs: sql`floor(extract(epoch from clock_timestamp()) * 1000)`.mapWith(Number) })
    .from(settings);
  const row = required(found, "settings");
  return { ...ctx, settings: row.settings, now: new Date(row.realMs + row.settings.clockOffsetMs) };
}
