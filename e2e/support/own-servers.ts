import { test as base } from "./quiet-console";
import { type Coffer, newDataDir, removeDataDir, startCoffer } from "./server";

export { expect } from "@playwright/test";

type Start = (env?: Record<string, string>, command?: string[]) => Promise<Coffer>;

/** For tests that start servers themselves. All of a test's servers share one new data folder, and end with it. */
export const test = base.extend<{ dataDir: string; start: Start }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async dataDir({}, use) {
    const dataDir = newDataDir();
    await use(dataDir);
    await removeDataDir(dataDir);
  },
  async start({ dataDir }, use) {
    const started: Coffer[] = [];
    await use(async (env, command) => {
      const coffer = await startCoffer({ env: { COFFER_DATA_DIR: dataDir, ...env }, command });
      started.push(coffer);
      return coffer;
    });
    for (const coffer of started) await coffer.stop();
  },
});
