import { readFileSync } from "node:fs";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import type { TransactionSql } from "postgres";
import { Refusal } from "@/server/kit/refusal";
import { inOwnTransaction } from "./own-transaction";

const MIGRATING = 0xc0ffe2;
const FOLDER = "db/migrations";

/** A schema is known by the migrations that made it, and a migration by the time at which it was written. */
export type SchemaVersion = number[];

let files: MigrationMeta[] | undefined;

const known = () => (files ??= readMigrationFiles({ migrationsFolder: FOLDER }));

export const latestVersion = (): SchemaVersion => known().map(({ folderMillis }) => folderMillis);

/** Refuses a schema that this build's migrations do not lead through. */
export function requireKnown(version: SchemaVersion, thing: "database" | "backup"): void {
  const latest = latestVersion();
  if (version.every((migration, index) => migration === latest[index])) return;
  throw new Refusal("invalid", `This ${thing} is from a later version of Coffer. Run that version or a newer one.`);
}

export async function versionOf(sql: TransactionSql): Promise<SchemaVersion> {
  const [log] = await sql`select to_regclass('drizzle.__drizzle_migrations') is not null as exists`;
  const rows = log?.exists ? await sql`select created_at from drizzle.__drizzle_migrations order by id` : [];
  const version = rows.map((row) => Number(row.created_at));
  requireKnown(version, "database");
  return version;
}

/** The tables and enums that are Coffer's at that version, by the snapshot that goes with its last migration. */
export function objectsOf(version: SchemaVersion): Record<"tables" | "enums", string[]> {
  if (version.length === 0) return { tables: [], enums: [] };
  const file = `${FOLDER}/meta/${String(version.length - 1).padStart(4, "0")}_snapshot.json`;
  const snapshot: Record<"tables" | "enums", Record<string, { name: string }>> = JSON.parse(readFileSync(file, "utf8"));
  const namesIn = (objects: Record<string, { name: string }>) => Object.values(objects).map(({ name }) => name);
  return { tables: namesIn(snapshot.tables), enums: namesIn(snapshot.enums) };
}

/** Processes that change the schema take turns. The lock is a transaction's, since a pooler does not keep a session's. */
export const takeTurn = (sql: TransactionSql) => sql`select pg_advisory_xact_lock(${MIGRATING})`;

/**
 * Applies the migrations that are missing from `version`, and answers how many. Drizzle's own migrator can neither
 * join a transaction nor stop short, and a restore needs both. The log is kept as Drizzle keeps it.
 */
export async function migrateTo(sql: TransactionSql, version: SchemaVersion): Promise<number> {
  const had = (await versionOf(sql)).length;
  if (had === 0) {
    await sql`create schema if not exists drizzle`;
    await sql`create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`;
  }
  const missing = known().slice(had, version.length);
  for (const { sql: statements, hash, folderMillis } of missing) {
    for (const statement of statements) await sql.unsafe(statement);
    await sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
  return missing.length;
}

/** Brings the schema up to date, all or nothing, and answers how many migrations that took. */
export const migrate = (databaseUrl: string): Promise<number> =>
  inOwnTransaction(databaseUrl, async (sql) => {
    await takeTurn(sql);
    return migrateTo(sql, latestVersion());
  });
