import { pipeline } from "node:stream/promises";
import type { TransactionSql } from "postgres";
import { Refusal } from "@/server/kit/refusal";
import { APPLICATION_NAME } from "../client";
import { latestVersion, migrateTo, objectsOf, takeTurn, versionOf } from "../migrate";
import { inOwnTransaction } from "../own-transaction";
import { type OpenBackup, readBackup } from "./read-backup";

/** Takes away what a first start leaves behind, since the backup's rows need the schema of their own day. */
async function clearUnused(sql: TransactionSql): Promise<void> {
  const { tables, enums } = objectsOf(await versionOf(sql));
  if (tables.length === 0) return;
  const [found] = await sql`select
    exists (select from customers) or exists (select from bank_accounts) as used,
    exists (select from pg_stat_activity where datname = current_database() and application_name = ${APPLICATION_NAME}) as running`;
  if (found?.used) {
    throw new Refusal(
      "invalid_state",
      "This installation has customers or bank accounts, and a restore never writes over them. Name an empty one in DATABASE_URL, or unset that and name a new COFFER_DATA_DIR.",
    );
  }
  if (found?.running) throw new Refusal("invalid_state", "Coffer is running on this database. Stop it first.");
  const triggers = await sql`
    select distinct tgfoid::regprocedure::text as function from pg_trigger
    where not tgisinternal and tgrelid = any(${tables}::text[]::regclass[])`;
  await sql`drop table ${sql(tables)}, drizzle.__drizzle_migrations`;
  await sql`drop type ${sql(enums)}`;
  for (const trigger of triggers) await sql.unsafe(`drop function ${trigger.function}`);
}

async function load(sql: TransactionSql, { header, nextTable, checkWhole }: OpenBackup): Promise<void> {
  const { tables } = objectsOf(header.migrations);
  // Tables refer to each other in circles. Adding the keys back checks every row, and needs no superuser.
  const keys = await sql`
    select conrelid::regclass::text as table, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and conrelid = any(${tables}::text[]::regclass[])`;
  for (const key of keys) await sql.unsafe(`alter table ${key.table} drop constraint ${key.name}`);
  for (const { name, columns } of header.tables) {
    await pipeline(nextTable(), await sql`copy ${sql(name)} (${sql(columns)}) from stdin`.writable());
  }
  await checkWhole();
  await sql`analyze ${sql(tables)}`;
  for (const key of keys) await sql.unsafe(`alter table ${key.table} add constraint ${key.name} ${key.definition}`);
  for (const [name, value] of Object.entries(header.sequences)) await sql`select setval(${name}, ${value})`;
}

/** Fills an empty installation from a backup of this release or an earlier one, and migrates it. All or nothing. */
export const restoreBackup = (databaseUrl: string, file: string): Promise<void> =>
  readBackup(file, (backup) =>
    inOwnTransaction(databaseUrl, async (sql) => {
      await sql`set local statement_timeout = 0`;
      await takeTurn(sql);
      await clearUnused(sql);
      await migrateTo(sql, backup.header.migrations);
      await load(sql, backup);
      await migrateTo(sql, latestVersion());
    }),
  );
