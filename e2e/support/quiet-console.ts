import { test as base, type ConsoleMessage, expect } from "@playwright/test";

const REFUSED_OR_CUT_OFF = /^Failed to load resource: (the server responded with a status of 4|net::ERR_FAILED)/;

const SERVER_STOPPED = /^Failed to load resource: net::ERR_(CONNECTION_|EMPTY_RESPONSE)/;

/** The browser's own note of a call or a page that was refused, or that a test cut off. A missing asset is a fault. */
function isExpected(message: ConsoleMessage, navigations: Set<string>): boolean {
  if (SERVER_STOPPED.test(message.text())) return true;
  const { url } = message.location();
  return REFUSED_OR_CUT_OFF.test(message.text()) && (url.includes("/api/") || navigations.has(url));
}

/** Fails a test in which any page, in any context, logs an error or throws one. */
export const test = base.extend<{ quietConsole: undefined }>({
  quietConsole: [
    async ({ browser }, use) => {
      const errors: string[] = [];
      const navigations = new Set<string>();
      const { newContext } = browser;
      browser.newContext = async (options) => {
        const context = await newContext.call(browser, options);
        context.on("request", (request) => request.isNavigationRequest() && navigations.add(request.url()));
        context.on("weberror", (thrown) => errors.push(`${thrown.page()?.url()}: ${thrown.error().stack}`));
        context.on("console", (message) => {
          if (message.type() !== "error" || isExpected(message, navigations)) return;
          errors.push(`${message.page()?.url()}: ${message.text()} (${message.location().url})`);
        });
        return context;
      };
      await use(undefined);
      browser.newContext = newContext;
      // A page that is left open would go on polling through the tests that follow.
      for (const context of browser.contexts()) await context.close();
      expect(errors, "what pages logged or threw").toEqual([]);
    },
    { auto: true },
  ],
});
