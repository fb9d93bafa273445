import { randomBytes } from "node:crypto";
import { closeDatabase } from "@/db/client";
import { latestVersion, versionOf } from "@/db/migrate";
import { inOwnTransaction } from "@/db/own-transaction";
import { type Context, contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { setRuntime } from "@/server/kit/runtime";
import type { Environment } from "./environment";
import { onStop } from "./lifetime";
import { nothingIn, reachDatabase } from "./reach-database";

/** The installation that the settings name, and which has been started at least once. Its schema may be an old one. */
export async function findInstallation(environment: Environment, given?: string) {
  const databaseUrl = given ?? (await reachDatabase(environment));
  return inOwnTransaction(databaseUrl, async (sql) => {
    const version = await versionOf(sql);
    if (version.length === 0) throw nothingIn(environment);
    const [settings] = await sql<{ mode: "sandbox" | "live" }[]>`select mode from settings`;
    if (!settings) throw new Refusal("invalid_state", "Coffer has never been started on this database. Start it once.");
    return { databaseUrl, mode: settings.mode, isCurrent: version.length === latestVersion().length };
  });
}

/** Whoever can run the command can reach the database, and so acts with the system's rights. */
export async function asOperator(environment: Environment, given?: string): Promise<Context> {
  const { databaseUrl, mode, isCurrent } = await findInstallation(environment, given);
  if (!isCurrent) {
    throw new Refusal(
      "invalid_state",
      "This database is from an earlier version of Coffer. Run `coffer migrate` first.",
    );
  }
  setRuntime({
    databaseUrl,
    publicUrl: environment.publicUrl,
    payments: mode === "sandbox" ? "sandbox" : "none",
    // No command signs anything, so none needs the installation's secret.
    secret: randomBytes(32).toString("hex"),
  });
  onStop(closeDatabase);
  return contextFor(SYSTEM);
}
