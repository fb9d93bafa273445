import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import postgres from "postgres";
import { startEmbeddedPostgres } from "@/db/embedded";
import { Refusal } from "@/server/kit/refusal";
import type { Environment } from "./environment";
import { causeOf } from "./fail";
import { onStop } from "./lifetime";

const OLDEST_POSTGRES = 15;

export function prepareDataFolder(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      "invalid",
      `COFFER_DATA_DIR must be a folder this user can write, and ${dataDir} is not (${code}).`,
    );
  }
}

async function describeServer(url: string) {
  const connection = postgres(url, { max: 1, connect_timeout: 10, onnotice: () => {} });
  const [server] = await connection<[{ version: number; encoding: string }]>`
    select current_setting('server_version_num')::int / 10000 as version, current_setting('server_encoding') as encoding
  `.finally(() => connection.end({ timeout: 0 }));
  return server;
}

/** Tries the outside database, or else the folder of the embedded one. */
export async function checkDatabase({ databaseUrl, dataDir }: Environment): Promise<void> {
  if (!databaseUrl) return prepareDataFolder(dataDir);
  const { version, encoding } = await describeServer(databaseUrl).catch((error) => {
    throw new Refusal("invalid", `Cannot connect to the database at DATABASE_URL: ${causeOf(error)}.`);
  });
  if (version < OLDEST_POSTGRES) {
    throw new Refusal("invalid", `DATABASE_URL must be Postgres ${OLDEST_POSTGRES} or later, not ${version}.`);
  }
  if (encoding !== "UTF8") throw new Refusal("invalid", `DATABASE_URL must be a UTF8 database, not ${encoding}.`);
}

export const placeOf = ({ databaseUrl, dataDir }: Environment) =>
  databaseUrl ? "the Postgres at DATABASE_URL" : dataDir;

export const nothingIn = (environment: Environment) =>
  new Refusal(
    "not_found",
    `There is no Coffer database in ${placeOf(environment)}. Give this command the COFFER_DATA_DIR or DATABASE_URL that Coffer runs with.`,
  );

/** The address of a database that has been checked. The embedded one is joined if it is running, and else started or made. */
export async function openDatabase({ databaseUrl, dataDir }: Environment): Promise<string> {
  if (databaseUrl) return databaseUrl;
  const embedded = await startEmbeddedPostgres(dataDir);
  onStop(embedded.stop);
  return embedded.url;
}

/** Checks and opens it. An embedded one is made only if `create` is set. */
export async function reachDatabase(environment: Environment, { create = false } = {}): Promise<string> {
  const { databaseUrl, dataDir } = environment;
  if (!create && !databaseUrl && !existsSync(join(dataDir, "postgres"))) throw nothingIn(environment);
  await checkDatabase(environment);
  return openDatabase(environment);
}
