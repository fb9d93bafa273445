import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { takeBackup } from "@/db/backup/take-backup";
import { later, MINUTE } from "@/server/kit/calendar";
import { runtime } from "@/server/kit/runtime";
import { V1_GROUPS } from "@/server/rest/v1/app";
import { api, FULL_KEY } from "../api";
import { fill } from "./fill";
import { openApiDocuments, RELEASES, rowCounts, setClock } from "./release";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const folder = join(RELEASES, version);

/** What every JSON route that reads answers at that time, where it needs nothing but ids. */
async function answersAt(time: Date, ids) {
  await setClock(time.toISOString());
  const answers = {};
  for (const route of V1_GROUPS.flatMap((group) => group.routes)) {
    if (route.method !== "GET" || "file" in route.output) continue;
    const path = route.path.replace(/\{(\w+)\}/g, (_, name) => ids[name]);
    const { status, body } = await api.send("GET", path);
    if (status === 200) answers[path] = body;
  }
  return answers;
}

// Not one of the tests: `npm run keep-release` runs it, for the database and the API that they are given.
test(`keeps ${folder}`, async () => {
  expect(existsSync(folder), "A kept release is never replaced. Raise the version in package.json.").toBe(false);
  const { ids, ...told } = await fill();
  const rows = await rowCounts();
  expect(
    Object.keys(rows).filter((table) => rows[table] === 0),
    "fill.ts must put a row in every table",
  ).toEqual([]);

  const now = new Date((await api.get("/sandbox/clock")).now);
  const [soonAfter, atOnce] = [await answersAt(later(now, 5 * MINUTE), ids), await answersAt(now, ids)];
  const answers = Object.fromEntries(
    Object.entries(atOnce).filter(([path, answer]) => isDeepStrictEqual(answer, soonAfter[path])),
  );

  mkdirSync(folder, { recursive: true });
  await takeBackup(runtime().databaseUrl, join(folder, "database.backup.gz"));
  const files = { "told.json": { now, key: FULL_KEY, ...told, rows, answers }, ...(await openApiDocuments()) };
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), `${JSON.stringify(content)}\n`);
});
