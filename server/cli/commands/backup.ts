import { statSync } from "node:fs";
import { takeBackup } from "@/db/backup/take-backup";
import { findInstallation } from "../as-operator";
import type { Environment } from "../environment";

export async function run(environment: Environment, file: string): Promise<void> {
  const { databaseUrl, mode } = await findInstallation(environment);
  const { takenAt } = await takeBackup(databaseUrl, file);
  const size = Math.ceil(statSync(file).size / 1000).toLocaleString("en");
  console.log(`Wrote the ${mode} database, as it was at ${takenAt}, to ${file} (${size} kB).`);
}
