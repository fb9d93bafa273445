import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { database } from "@/db/client";
import { SECOND } from "@/server/kit/calendar";
import { Refusal } from "@/server/kit/refusal";

const PATIENCE = 3 * SECOND;

/** A database that hangs is as good as one that is down, and whoever is probing must hear of it. */
export async function ifAnswered<T>(query: PromiseLike<T>): Promise<T | undefined> {
  const answered = new AbortController();
  return Promise.race([query, sleep(PATIENCE, undefined, { signal: answered.signal })])
    .catch(() => undefined)
    .finally(() => answered.abort());
}

export async function requireReady(): Promise<void> {
  if (await ifAnswered(database().execute(sql`select 1`))) return;
  throw new Refusal("busy", "The database does not answer.", { retryAfterSeconds: 1 });
}
