import { createHash, randomBytes } from "node:crypto";
import { createWriteStream, existsSync, statSync } from "node:fs";
import { rename } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { TransactionSql } from "postgres";
import { Refusal, required } from "@/server/kit/refusal";
import { withDraft } from "../draft";
import { objectsOf, type SchemaVersion, versionOf } from "../migrate";
import { inOwnTransaction } from "../own-transaction";
import { checksumLine, END_OF_TABLE, FORMAT, type Header } from "./format";

const CHUNK_BYTES = 256 * 1024;

async function describe(sql: TransactionSql, migrations: SchemaVersion): Promise<Header> {
  const { tables: names } = objectsOf(migrations);
  // Before the first read fixes the snapshot: a table that a migration rewrote after that would look empty.
  await sql`lock table ${sql(names)} in access share mode`;
  if ((await versionOf(sql)).length !== migrations.length) {
    throw new Refusal("invalid", "The database was migrated as the backup began. Try again.");
  }
  const tables = await sql<Header["tables"]>`
    select name, array_agg(attname::text order by attnum) as columns
    from unnest(${names}::text[]) as name join pg_attribute on attrelid = name::regclass
    where attnum > 0 and not attisdropped and attgenerated = '' group by name order by name`;
  const sequences = await sql`
    select sequencename, last_value::text from pg_sequences join pg_depend
      on objid = format('%I.%I', schemaname, sequencename)::regclass and classid = 'pg_class'::regclass
    where refobjid = any(${names}::text[]::regclass[]) and last_value is not null`;
  const [clock] = await sql<{ now: Date }[]>`select now()`;
  return {
    format: FORMAT,
    version: 1,
    takenAt: required(clock, "time").now.toISOString(),
    migrations,
    tables: [...tables],
    sequences: Object.fromEntries(sequences.map((row) => [row.sequencename, row.last_value])),
  };
}

/** Postgres sends a row at a time, and gzip is many times quicker with large pieces. */
async function* inChunks(rows: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let size = 0;
  for await (const row of rows) {
    pending.push(row);
    size += row.length;
    if (size < CHUNK_BYTES) continue;
    yield Buffer.concat(pending);
    pending = [];
    size = 0;
  }
  yield Buffer.concat([...pending, Buffer.from(END_OF_TABLE)]);
}

async function* contents(sql: TransactionSql, header: Header): AsyncGenerator<Buffer> {
  const hash = createHash("sha256");
  const counted = (bytes: Buffer) => hash.update(bytes) && bytes;
  yield counted(Buffer.from(`${JSON.stringify(header)}\n`));
  for (const { name, columns } of header.tables) {
    const rows = await sql`copy ${sql(name)} (${sql(columns)}) to stdout`.readable();
    for await (const chunk of inChunks(rows)) yield counted(chunk);
  }
  yield Buffer.from(checksumLine(hash.digest("hex")));
}

/**
 * Writes the database as it was at one instant to a new file, and holds up no one meanwhile. The schema may be that of
 * any earlier release, so that a backup can be taken before an upgrade's migrations.
 */
export async function takeBackup(databaseUrl: string, file: string): Promise<Header> {
  if (existsSync(file)) throw new Refusal("invalid", `${file} already exists. Choose another name, or move it away.`);
  if (!statSync(dirname(file), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Refusal("invalid", `There is no folder ${dirname(file)}.`);
  }
  const migrations = await inOwnTransaction(databaseUrl, versionOf);
  const draft = `${file}.${randomBytes(4).toString("hex")}.part`;
  async function write(sql: TransactionSql): Promise<Header> {
    await sql.unsafe(`set local datestyle = iso; set local timezone = utc; set local statement_timeout = 0;
      set local idle_in_transaction_session_timeout = 0`);
    const header = await describe(sql, migrations);
    const output = createWriteStream(draft, { flags: "wx", mode: 0o600, flush: true });
    await pipeline(contents(sql, header), createGzip({ level: 3, chunkSize: CHUNK_BYTES }), output);
    return header;
  }
  return withDraft(draft, async () => {
    const header = await inOwnTransaction(databaseUrl, write, "isolation level repeatable read read only");
    await rename(draft, file);
    return header;
  });
}
