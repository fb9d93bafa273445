import { sql } from "drizzle-orm";
import { database } from "@/db/client";
import { restApp } from "@/server/rest/app";
import { VENDORS } from "@/server/rest/compatible-apis";
import { V1_BASE } from "@/server/rest/v1/app";

export const RELEASES = "testing/releases/kept";

const ROOTS = {
  coffer: V1_BASE,
  ...Object.fromEntries(VENDORS.map(({ name, roots }) => [name.toLowerCase(), roots[0]])),
};

/** This build's OpenAPI documents, by the name of their file. */
export async function openApiDocuments() {
  const documents = {};
  for (const [name, root] of Object.entries(ROOTS)) {
    documents[`${name}.openapi.json`] = await (await restApp.request(`${root}/openapi.json`)).json();
  }
  return documents;
}

export async function rowCounts() {
  const counts = {};
  for (const { tablename } of await database().execute(
    sql`select tablename from pg_tables where schemaname = 'public' order by 1`,
  )) {
    counts[tablename] = await database().$count(sql`${sql.identifier(tablename)}`);
  }
  return counts;
}

/** Puts the sandbox's clock at that time, so that nothing has expired since the release. */
export const setClock = (time: string) =>
  database().execute(
    sql`update settings set clock_offset_ms = 1000 * extract(epoch from ${time}::timestamptz - now())`,
  );
