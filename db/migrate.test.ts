import { expect, test } from "vitest";
import { newDatabase, onDatabase } from "@/testing/databases";
import { latestVersion, migrate, objectsOf } from "./migrate";

test("processes that start together migrate once", async () => {
  const url = await newDatabase();
  const applied = await Promise.all([1, 2, 3, 4].map(() => migrate(url)));
  expect(applied.sort()).toEqual([0, 0, 0, latestVersion().length]);
});

test("a database that a later build has migrated is refused", async () => {
  const url = await newDatabase("migrated");
  await onDatabase(
    url,
    (sql) => sql`insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9e12)`,
  );
  await expect(migrate(url)).rejects.toThrow("This database is from a later version of Coffer");
});

test("a migration that fails leaves nothing behind", async () => {
  const url = await newDatabase();
  await onDatabase(url, (sql) => sql`create table second_factors ()`);
  await expect(migrate(url)).rejects.toThrow("already exists");
  expect(
    await onDatabase(url, (sql) => sql`select from pg_tables where schemaname in ('public', 'drizzle')`),
  ).toHaveLength(1);
});

test("the snapshot, by which a backup knows its tables, names them all", async () => {
  const tables = await onDatabase(
    await newDatabase("migrated"),
    (sql) => sql`select tablename from pg_tables where schemaname = 'public'`,
  );
  expect(objectsOf(latestVersion()).tables.sort()).toEqual(tables.map((row) => row.tablename).sort());
});
