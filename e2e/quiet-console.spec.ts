import { test } from "./support/quiet-console";

test.fail("a test fails if its page logs an error", async ({ page }) => {
  await Promise.all([page.waitForEvent("console"), page.setContent("<script>console.error('Planted')</script>")]);
});

test.fail("a test fails if a page in a context of its own making throws", async ({ browser }) => {
  const page = await (await browser.newContext()).newPage();
  await Promise.all([page.waitForEvent("pageerror"), page.setContent("<script>throw new Error('Planted')</script>")]);
});
