import { randomUUID } from "node:crypto";
import postgres from "postgres";
import { inject } from "vitest";

/** Runs `work` on a connection of its own. */
export function onDatabase(url, work) {
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  return Promise.resolve(work(sql)).finally(() => sql.end());
}

/** The address of a new database on the run's Postgres: an empty one, or a copy of `migrated`. */
export async function newDatabase(template = "template0") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await onDatabase(
    inject("postgresUrl"),
    (sql) => sql`create database ${sql(name)} template ${sql(template)} strategy file_copy`,
  );
  return new URL(`/${name}`, inject("postgresUrl")).href;
}

export const dropDatabase = (url) =>
  onDatabase(inject("postgresUrl"), (sql) => sql`drop database ${sql(new URL(url).pathname.slice(1))} with (force)`);
