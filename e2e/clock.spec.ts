import { apiClient } from "./support/api";
import { button, choose, confirm, figure, newWallet } from "./support/money";
import { expect, test } from "./support/own-servers";
import { ADMIN, API_KEY, UNATTENDED } from "./support/test";

test("a grant expires and an advance ages by the sandbox's clock, not the browser's", async ({ page, start }) => {
  const { url } = await start(UNATTENDED);
  const api = apiClient(url, API_KEY);
  await api.post("/sandbox/clock", { advanceTo: "2100-03-01T12:00:00Z" });
  const wallet = await newWallet(api);
  await wallet.topUp("advance", "40");
  await page.request.post(`${url}/api/trpc/auth.signIn`, { data: ADMIN });
  await page.goto(url + wallet.path);
  await choose(page, "Add funds", "Add free funds");
  await page.getByLabel("Amount").fill("15");
  await page.getByRole("button", { name: "expiry" }).click();
  await page.getByLabel("Expires after").fill("2100-03-06");
  await confirm(page, "Add €15.00");
  await expect(page.getByRole("list", { name: "Expiring" })).toHaveText(/Expires in 5 days.*Mar 6, 2100€15\.00/);
  await expect(figure(page, "Balance")).toHaveText("€55.00");

  await page.getByRole("link", { name: "Sandbox" }).click();
  await button(page, "A week").click();
  await confirm(page, "Move the clock");
  await expect(figure(page, "In this sandbox it is")).toContainText("Mar 8, 2100");

  await page.goto(url + wallet.path);
  await expect(page.getByRole("row", { name: "Credit expired" })).toContainText("−€15.00€40.00");
  await expect(page.getByText("Nothing is set to expire.")).toBeVisible();
  await page.goto(`${url}/admin/top-ups?tab=unsettled`);
  await expect(page.getByRole("row", { name: wallet.name })).toContainText("7 days€40.00");
});
