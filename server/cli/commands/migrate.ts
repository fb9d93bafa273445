import { migrate } from "@/db/migrate";
import type { Environment } from "../environment";
import { placeOf, reachDatabase } from "../reach-database";

export async function run(environment: Environment): Promise<void> {
  const applied = await migrate(await reachDatabase(environment, { create: true }));
  const done =
    applied === 0 ? "Nothing to migrate" : `Applied ${applied} ${applied === 1 ? "migration" : "migrations"}`;
  console.log(`${done}. The database in ${placeOf(environment)} is up to date.`);
}
