import { randomUUID } from "node:crypto";
import { cpus, totalmem } from "node:os";
import postgres from "postgres";
import { startEmbeddedPostgres } from "@/db/embedded";
import { newDataDir, removeDataDir } from "@/e2e/support/server";
import { benchLots } from "./lots";
import { benchScale } from "./scale";
import { benchSpends } from "./spends";
import { benchStatement } from "./statement";

const PARTS = { spends: benchSpends, lots: benchLots, scale: benchScale, statement: benchStatement };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no benchmark called ${unknown}. Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

const dataDir = newDataDir();
const server = await startEmbeddedPostgres(dataDir);
const admin = postgres(server.url, { max: 1 });

async function newDatabase(): Promise<string> {
  const name = `bench_${randomUUID().replaceAll("-", "")}`;
  await admin`create database ${admin(name)}`;
  return new URL(`/${name}`, server.url).href;
}

try {
  const [{ version, fsync, commit }] = await admin`select current_setting('server_version') as version,
    current_setting('fsync') as fsync, current_setting('synchronous_commit') as commit`;
  console.log(
    `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`,
  );
  console.log(`Postgres ${version}, fsync ${fsync}, synchronous_commit ${commit}\n`);
  for (const [name, bench] of Object.entries(PARTS))
    if (asked.length === 0 || asked.includes(name)) await bench(newDatabase);
} finally {
  await admin.end();
  await server.stop();
  await removeDataDir(dataDir);
}
