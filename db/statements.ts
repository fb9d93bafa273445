import type { Sql } from "postgres";
import { type Database, database, driverOf } from "./client";

/** Sends hand-written SQL at once, so that statements sent together share one round trip and run in that order. */
export type Send = (text: string, ...parameters: (string | number)[]) => Promise<unknown[][]>;

const sender =
  (driver: Pick<Sql, "unsafe">, prepare: boolean): Send =>
  (text, ...parameters) =>
    driver.unsafe(text, parameters, { prepare, simple: false }).values().execute();

export const statementsOn = (db: Database) => sender(driverOf(db), false);

// A process that freezes or is cut off in mid-transaction would otherwise keep its locks until TCP gives up, in hours.
const NEVER_ABANDONED = "set_config('idle_in_transaction_session_timeout', '1min', true)";

/** For the length of a transaction, bounds its wait for each lock, and the wait of others for a process that hangs. */
export const limitWaits = (db: Database, lockMs: number) =>
  statementsOn(db)(`select set_config('lock_timeout', '${lockMs}', true), ${NEVER_ABANDONED}`);

// A prepared statement keeps the plan that it got on an empty table, scan and all. For the length of this one
// transaction the planner is left nothing to choose but index lookups, and plans once.
const LOOKUPS_ONLY = `select set_config('enable_seqscan', 'off', true), set_config('enable_hashjoin', 'off', true),
  set_config('enable_mergejoin', 'off', true), set_config('enable_bitmapscan', 'off', true),
  set_config('plan_cache_mode', 'force_generic_plan', true), set_config('jit', 'off', true), ${NEVER_ABANDONED}`;

/** The connection failed with a commit on its way, which may or may not have happened. */
export class UnansweredCommit extends Error {}

/**
 * For the transactions that run thousands of times a second, all of whose statements are lookups by key. It takes two
 * round trips: the start goes with the statements that `read` sends first, and the commit with the one that `write` does.
 */
export async function leanTransaction<Read extends { write(): Promise<void> }>(
  read: (send: Send) => Promise<Read>,
): Promise<Read> {
  const connection = await driverOf(database()).reserve();
  const send = sender(connection, true);
  try {
    const [, , result] = await Promise.all([send("begin"), send(LOOKUPS_ONLY), read(send)]);
    const [written, committed] = await Promise.allSettled([result.write(), send("commit")]);
    // Postgres answers a commit after a failed statement by rolling back, and then says why that statement failed.
    if (committed.status === "rejected")
      throw new UnansweredCommit("A commit went unanswered", { cause: committed.reason });
    if (written.status === "rejected") throw written.reason;
    return result;
  } catch (error) {
    await send("rollback").catch(() => {});
    throw error;
  } finally {
    connection.release();
  }
}

/** A `uuid[]` parameter. */
export const uuidList = (ids: Iterable<string>) => `{${[...ids].join(",")}}`;
