import { afterAll, afterEach, expect } from "vitest";
import { closeDatabase, database } from "@/db/client";
import { wallets } from "@/db/schema/wallets";
import { bootstrapAccess } from "@/server/access/bootstrap";
import { log } from "@/server/kit/log";
import { setRuntime } from "@/server/kit/runtime";
import { findProblems } from "@/server/ledger/verify";
import { install } from "@/server/settings/install";
import { FULL_KEY } from "./api";
import { dropDatabase, newDatabase } from "./databases";

// This runs afresh for each test file. All other modules are loaded once for a worker's files, which saves minutes,
// so none of them may touch the database or add a hook as it loads.

const databaseUrl = await newDatabase("migrated");

log.level = process.env.TEST_LOG ?? "silent";
setRuntime({
  databaseUrl,
  publicUrl: "http://coffer.test",
  payments: "sandbox",
  secret: "a secret that signs nothing outside the tests",
});
await install(database(), "sandbox");
await bootstrapAccess({ apiKey: FULL_KEY });

// Whatever a test did with money, the books still tie afterwards.
afterEach(async () => {
  if ((await database().$count(wallets)) > 0) expect(await findProblems(database())).toEqual([]);
});

afterAll(async () => {
  await closeDatabase();
  await dropDatabase(databaseUrl);
});
