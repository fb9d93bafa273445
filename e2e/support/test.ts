import type { Page } from "@playwright/test";
import { type Api, apiClient } from "./api";
import { test as base } from "./quiet-console";
import { type Coffer, startCoffer } from "./server";

export { expect } from "@playwright/test";

export const ADMIN = { email: "admin@example.com", password: "sample password for tests" };
export const API_KEY = "sample-api-key-for-tests-0123456789";

/** The settings that set a server up with no one at the keyboard. */
export const UNATTENDED = {
  COFFER_ADMIN_EMAIL: ADMIN.email,
  COFFER_ADMIN_PASSWORD: ADMIN.password,
  COFFER_API_KEY: API_KEY,
};

/** The tests of one worker share a sandbox, so each makes its own customers and restores any setting it changes. */
export const test = base.extend<{ otherPage: Page }, { coffer: Coffer; api: Api }>({
  coffer: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const coffer = await startCoffer({ env: UNATTENDED });
      await use(coffer);
      await coffer.stop();
    },
    { scope: "worker" },
  ],
  api: [({ coffer }, use) => use(apiClient(coffer.url, API_KEY)), { scope: "worker" }],
  /** A second person's browser, with cookies of its own. */
  otherPage: async ({ browser, baseURL }, use) => {
    const context = await browser.newContext({ baseURL });
    await use(await context.newPage());
    await context.close();
  },
  baseURL: ({ coffer }, use) => use(coffer.url),
});
