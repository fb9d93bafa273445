import { checkBackup } from "@/db/backup/read-backup";
import { restoreBackup } from "@/db/backup/restore-backup";
import { isSandbox } from "@/server/kit/runtime";
import { asOperator } from "../as-operator";
import type { Environment } from "../environment";
import { placeOf, reachDatabase } from "../reach-database";
import { tellBooks } from "./verify";

export async function run(environment: Environment, file: string): Promise<void> {
  const { takenAt } = await checkBackup(file);
  const databaseUrl = await reachDatabase(environment, { create: true });
  await restoreBackup(databaseUrl, file);
  const ctx = await asOperator(environment, databaseUrl);
  console.log(`Restored the backup of ${takenAt} into ${placeOf(environment)}.`);
  if (!isSandbox()) console.log("It is live: start it with COFFER_PAYMENTS set to stripe or none.");
  await tellBooks(ctx);
}
