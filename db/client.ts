import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { runtime } from "@/server/kit/runtime";
import { singleton } from "@/server/kit/singleton";

/** The pool, or one transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

export const POOL_SIZE = 16;

/** How a serving process shows in `pg_stat_activity`. */
export const APPLICATION_NAME = "coffer";

const OPTIONS = { max: POOL_SIZE, onnotice: () => {}, connection: { application_name: APPLICATION_NAME } };

const open = () => drizzle(postgres(runtime().databaseUrl, OPTIONS), { casing: "snake_case" });

const holder = singleton<{ pool?: ReturnType<typeof open> }>("database", () => ({}));

export const database = (): Database => (holder.pool ??= open());

/** The next use opens a new pool, on the database that the runtime then names. */
export async function closeDatabase(): Promise<void> {
  await holder.pool?.$client.end({ timeout: 5 });
  holder.pool = undefined;
}

/** The driver under a pool or transaction, for the hot statements that are prepared and pipelined by hand. */
export const driverOf = (db: Database) => (db._.session as unknown as { client: postgres.Sql }).client;

/** The SQLSTATE and constraint of a database error, whether or not Drizzle wrapped it. */
export function databaseFault(error: unknown): { code?: string; constraint_name?: string } {
  if (!(error instanceof Error)) return {};
  return error.cause instanceof Error ? databaseFault(error.cause) : (error as { code?: string });
}
