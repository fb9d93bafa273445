import { execFile } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { keptSecret } from "@/server/kit/kept-secret";
import { Refusal } from "@/server/kit/refusal";
import { withDraft } from "../draft";
import { type Account, accountFor, handOver, nameFromInside } from "./account";
import { programsFor } from "./binaries";

/** A Postgres data folder and all that it takes to run it. */
export interface Cluster {
  folder: string;
  logFile: string;
  programs: string;
  account: Account;
  password: string;
  durable: boolean;
}

export const SUPERUSER = "coffer";

/** The user's own PG* and locale variables must not steer the embedded server. */
export const childEnvironment = () => ({ PATH: process.env.PATH, LC_ALL: "C", NODE_ENV: process.env.NODE_ENV });

// Made aside and renamed into place, so that a crash or a second process never meets half a cluster.
async function create({ folder, programs, account, password, durable }: Cluster, draft: string): Promise<void> {
  const data = join(draft, "data");
  try {
    fs.mkdirSync(data);
    fs.writeFileSync(join(draft, "password"), password, { mode: 0o600 });
    handOver(draft, account);
    const options = [
      `--pgdata=${nameFromInside(data, account)}`,
      `--username=${SUPERUSER}`,
      "--pwfile=../password",
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      // The built-in provider folds the case of every script, whatever locales the machine has.
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      ...(durable ? [] : ["--no-sync"]),
    ];
    await promisify(execFile)(join(programs, "initdb"), options, { ...account, cwd: data, env: childEnvironment() });
    fs.renameSync(data, folder);
  } catch (error) {
    if (fs.existsSync(join(folder, "PG_VERSION"))) return;
    const { stderr, message } = error as Error & { stderr?: string };
    throw new Refusal(
      "invalid",
      `The database could not be created in ${folder}: ${(stderr || message).split("\n")[0]}`,
    );
  }
}

export async function openCluster(dataDir: string, durable: boolean): Promise<Cluster> {
  const folder = join(dataDir, "postgres");
  const account = accountFor(folder);
  const cluster = {
    folder,
    logFile: join(dataDir, "postgres.log"),
    programs: programsFor(account, dataDir),
    account,
    password: keptSecret(join(dataDir, "postgres-password")),
    durable,
  };
  if (!fs.existsSync(join(folder, "PG_VERSION"))) {
    const draft = fs.mkdtempSync(`${folder}.new-`);
    await withDraft(draft, () => create(cluster, draft));
  }
  handOver(folder, account);
  return cluster;
}
