import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { signInAttempts } from "@/db/schema/access";
import { networkOf } from "@/server/kit/network";
import { required, tooManyAttempts } from "@/server/kit/refusal";
import { expiryOf, hasExpired } from "./lifetimes";
import { derivedToken } from "./tokens";

/** Wrong passwords, and requests for a portal link by mail, allowed in one window. A whole office may share an address. */
const MOST_ATTEMPTS = { account: 10, address: 50, linksTo: 5, linksFrom: 30 };

type Kind = keyof typeof MOST_ATTEMPTS;

const keyOf = (kind: Kind, name: string) => derivedToken(`attempts by ${kind}`, networkOf(name));

/** Counts an attempt before its password is looked at, so that guesses sent together cannot pass the limit. */
export async function countAttempt(db: Database, kind: Kind, name: string): Promise<void> {
  await db.delete(signInAttempts).where(hasExpired(signInAttempts));
  const [row] = await db
    .insert(signInAttempts)
    .values({ key: keyOf(kind, name), count: 1, expiresAt: expiryOf("signInAttempts") })
    .onConflictDoUpdate({ target: signInAttempts.key, set: { count: sql`${signInAttempts.count} + 1` } })
    .returning({
      count: signInAttempts.count,
      secondsLeft: sql`ceil(extract(epoch from ${signInAttempts.expiresAt} - now()))`.mapWith(Number),
    });
  const { count, secondsLeft } = required(row, "attempt count");
  if (count > MOST_ATTEMPTS[kind]) throw tooManyAttempts("Too many attempts.", secondsLeft);
}

export async function clearAccountAttempts(db: Database, email: string): Promise<void> {
  await db.delete(signInAttempts).where(eq(signInAttempts.key, keyOf("account", email)));
}

/** Takes back only the one attempt, or signing in to one's own account would buy more guesses at the others. */
export async function uncountAddressAttempt(db: Database, address: string): Promise<void> {
  await db
    .update(signInAttempts)
    .set({ count: sql`${signInAttempts.count} - 1` })
    .where(eq(signInAttempts.key, keyOf("address", address)));
}
