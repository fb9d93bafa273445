import { and, eq } from "drizzle-orm";
import { type Database, databaseFault } from "@/db/client";
import { idempotencyKeys } from "@/db/schema/records";
import { limitWaits } from "@/db/statements";
import { isRefusal, Refusal, required } from "@/server/kit/refusal";
import { type Claim, claimMismatch } from "./claim";
import { type Context, momentOf, type Tx } from "./context";
import { aroundLocks, type Patience } from "./locks";

const DEADLOCK = "40P01";
const TRIES = 3;

const recordOf = async (db: Database, claim: Claim) =>
  required(
    (await db.select().from(idempotencyKeys).where(eq(idempotencyKeys.key, claim.key)))[0],
    "idempotency record",
  );

/** A twin that is under way holds the key's row, so this waits for its commit or its refusal. */
async function takeClaim(db: Database, claim: Claim): Promise<boolean> {
  return (await db.insert(idempotencyKeys).values(claim).onConflictDoNothing().returning()).length > 0;
}

async function commit<T>(ctx: Context, work: (tx: Tx) => Promise<T>, provisional: boolean, patience: Patience) {
  return ctx.db.transaction(async (db) => {
    const { claim, actor } = ctx;
    const [, isNew] = await Promise.all([limitWaits(db, patience.longestWaitMs), claim && takeClaim(db, claim)]);
    if (claim && !isNew) {
      if (claim.refuseRepeat) throw new Refusal("already_exists", claim.refuseRepeat);
      const first = await recordOf(db, claim);
      if (first.fingerprint !== claim.fingerprint) throw claimMismatch();
      return { answer: first.answer as T, provisional: first.provisional };
    }
    const tx: Tx = { ...(await momentOf({ db, actor })), ifLocked: patience.ifLocked, beforeCommit: new Map() };
    const answer = await work(tx);
    for (const step of tx.beforeCommit.values()) await step(tx);
    if (claim) await db.update(idempotencyKeys).set({ answer, provisional }).where(eq(idempotencyKeys.key, claim.key));
    return { answer, provisional };
  });
}

async function commitThroughLocks<T>(ctx: Context, work: (tx: Tx) => Promise<T>, provisional: boolean) {
  for (let tries = 1; ; tries++) {
    try {
      return await aroundLocks((patience) => commit(ctx, work, provisional, patience));
    } catch (error) {
      if (databaseFault(error).code !== DEADLOCK || tries === TRIES) throw error;
    }
  }
}

/**
 * Runs `work` in one database transaction, or joins the one that `ctx` is in. Under an idempotency key it takes
 * effect once: its answer, which must be plain JSON, commits with it and is given again to every repeat. On meeting a
 * lock `work` may be undone and run again, so it must change nothing outside the database.
 */
export async function transact<T>(ctx: Context | Tx, work: (tx: Tx) => Promise<T>): Promise<T> {
  if ("beforeCommit" in ctx) return work(ctx);
  return (await commitThroughLocks(ctx, work, false)).answer;
}

/**
 * As `transact`, for a verb that goes on to call the outside world, which no transaction may wait for. `finish` runs
 * after the commit and gives the answer. A repeat runs it again until one has got through, so it must be safe to repeat.
 */
export async function transactThen<T>(
  ctx: Context,
  work: (tx: Tx) => Promise<T>,
  finish: (ctx: Context, committed: T) => Promise<T>,
): Promise<T> {
  if ("beforeCommit" in ctx) throw new Error("Broken invariant: a call to the outside from within a transaction");
  const { claim, ...rest } = ctx;
  const first = await commitThroughLocks(ctx, work, true);
  if (!first.provisional) return first.answer;
  const answer = await finish(rest, first.answer);
  if (!claim) return answer;
  await ctx.db
    .update(idempotencyKeys)
    .set({ answer, provisional: false })
    .where(and(eq(idempotencyKeys.key, claim.key), eq(idempotencyKeys.provisional, true)));
  return (await recordOf(ctx.db, claim)).answer as T;
}

/** Tries something inside a transaction. If it is refused, none of it stays and the transaction goes on. */
export async function attempt<T>(tx: Tx, work: (tx: Tx) => Promise<T>): Promise<T | Refusal> {
  try {
    return await tx.db.transaction((db) => work({ ...tx, db }));
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}
