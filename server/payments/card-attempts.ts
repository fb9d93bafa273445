import { and, desc, eq, gt, inArray, lte, type SQL, sql } from "drizzle-orm";
import { cardAttempts } from "@/db/schema/payments";
import { derivedToken } from "@/server/access/tokens";
import type { Moment, Tx } from "@/server/context/context";
import { DAY, HOUR, later, SECOND } from "@/server/kit/calendar";
import { LIMITS } from "@/server/kit/limits";
import { networkOf } from "@/server/kit/network";
import { tooManyAttempts } from "@/server/kit/refusal";

const WINDOW = HOUR;
/** Longer than a provider's page stays open, so that a late decline finds its attempt. */
const KEPT = 2 * DAY;

type Who = Pick<typeof cardAttempts.$inferSelect, "customerId" | "address">;

/** When fewer than `most` tries will be left in the window, in milliseconds. Zero if that is so already. */
async function freeAt({ db, now }: Moment, whose: SQL, most: number): Promise<number> {
  const { declines, wentThrough, lastTriedAt } = cardAttempts;
  // A try counts from its start, so that many sent together cannot pass. A success takes back only its own.
  const tries = sql`greatest(cardinality(${declines}), (not ${wentThrough})::int)`.mapWith(Number);
  const counted = await db
    .select({ tries, lastTriedAt })
    .from(cardAttempts)
    .where(and(whose, gt(lastTriedAt, later(now, -WINDOW)), gt(tries, 0)))
    .orderBy(desc(lastTriedAt))
    .limit(most);
  let total = 0;
  for (const attempt of counted) {
    total += attempt.tries;
    if (total >= most) return attempt.lastTriedAt.getTime() + WINDOW;
  }
  return 0;
}

export async function secondsLockedOut(moment: Moment, { customerId, address }: Who): Promise<number> {
  const until = Math.max(
    await freeAt(moment, eq(cardAttempts.customerId, customerId), LIMITS.cardTriesByCustomer),
    address ? await freeAt(moment, eq(cardAttempts.address, address), LIMITS.cardTriesByAddress) : 0,
  );
  return until && Math.ceil((until - moment.now.getTime()) / SECOND);
}

/**
 * Lets a customer go to the provider with the payment or set-up of this id, unless too many have come to nothing. The
 * count commits with it, before the provider is called. The caller holds the customer's lock.
 */
export async function admitCardAttempt(tx: Tx, id: string): Promise<void> {
  if (tx.actor.type !== "customer") return;
  const address = tx.actor.address ? derivedToken("card attempts", networkOf(tx.actor.address)) : null;
  if (address) await tx.db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${address}, 0))`);
  const who = { customerId: tx.actor.id, address };
  const wait = await secondsLockedOut(tx, who);
  if (wait > 0) throw tooManyAttempts("Too many payments failed or were left unfinished.", wait);
  const old = tx.db
    .select({ id: cardAttempts.id })
    .from(cardAttempts)
    .where(lte(cardAttempts.lastTriedAt, later(tx.now, -KEPT)))
    .for("update", { skipLocked: true });
  await tx.db.delete(cardAttempts).where(inArray(cardAttempts.id, old));
  await tx.db.insert(cardAttempts).values({ id, ...who, lastTriedAt: tx.now });
}

export async function clearCardAttempt(tx: Tx, id: string): Promise<void> {
  await tx.db.update(cardAttempts).set({ wentThrough: true }).where(eq(cardAttempts.id, id));
}
