import { expectAccessible, openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet } from "./support/money";
import { expect, test } from "./support/test";

test("staff set a rule, a schedule and alerts, and find the rule when it fails", async ({ page, api }) => {
  test.slow();
  const wallet = await newWallet(api, { paid: "100", card: "declines" });
  const dialog = page.getByRole("dialog");
  await openAdmin(page, `${wallet.path}?tab=automation`);

  await button(page, "Set a rule").click();
  await button(page, "Target").click();
  await dialog.getByLabel("Threshold", { exact: true }).fill("20");
  await dialog.getByLabel("Bring it up to").fill("15");
  await button(page, "Save the rule").click();
  await expect(dialog.getByText("Must be above the threshold.")).toBeVisible();
  await dialog.getByLabel("Bring it up to").fill("250");
  await dialog.getByLabel("Monthly cap").fill("1000");
  await expect(dialog).toContainText(
    "When the balance falls below €20.00, bring it up to €250.00, at most €1,000.00 a month.",
  );
  await expectAccessible(page);
  await confirm(page, "Save the rule");

  await button(page, "Add a schedule").click();
  await dialog.getByLabel("Amount").fill("75");
  await dialog.getByLabel("Cron expression").fill("0 9 31 2 *");
  await expect(dialog).toContainText("Names a day that never comes.");
  await dialog.getByLabel("Repeat").selectOption("Last of the month");
  await dialog.getByLabel("Time zone").selectOption("Asia/Tokyo");
  await dialog.getByLabel("Not before").fill("2100-01-31");
  await expect(dialog.getByRole("listitem")).toHaveText([
    /January 31, 2100 at 9:00/,
    /February 28, 2100/,
    /March 31, 2100/,
  ]);
  await confirm(page, "Save the schedule");
  await expect(page.getByRole("table", { name: "Schedules" })).toContainText(/Jan 31, 2100, 12:00\sAM€75\.00/);

  await button(page, "Set alerts").click();
  await dialog.getByRole("group", { name: "Warning" }).getByLabel("Threshold").fill("30");
  await dialog.getByRole("group", { name: "Critical" }).getByLabel("Threshold").fill("10");
  await confirm(page, "Save the alerts");
  await expect(figure(page, "Now")).toHaveText("None raised");

  await api.post(`/wallets/${wallet.id}/spends`, { amount: "95" });
  await expect.poll(async () => (await api.get(`/wallets/${wallet.id}/auto-top-up`)).consecutiveFailures).toBe(1);
  await page.goto(`/admin/automation?failing=false&search=${wallet.name}`);
  await expect(page.getByText("Nothing matches")).toBeVisible();
  await page.getByLabel("Status").selectOption("Failing");
  await expect(page).toHaveURL(/failing=true/);
  await expect(page.getByRole("row", { name: wallet.name })).toContainText("declined");

  await page.getByRole("link", { name: wallet.name }).click();
  await expect(page.locator("main header")).toContainText("Critical alert");
  await expect(page.getByText("It waits until")).toBeVisible();
  await page.getByRole("link", { name: "Low balance Failed" }).click();
  await expect(figure(page, "Started by")).toHaveText("The automatic top-up rule");
});

test("a dispute leaves a debt and pauses the rule, until staff lift the pause", async ({ page, api }) => {
  const wallet = await newWallet(api, { card: "succeeds" });
  const { id } = await wallet.topUp("charge", "40");
  await api.post(`/wallets/${wallet.id}/spends`, { amount: "35" });
  await openAdmin(page, `${wallet.path}?tab=automation`);
  await button(page, "Set a rule").click();
  await page.getByLabel("Threshold", { exact: true }).fill("10");
  await page.getByLabel("Amount to add").fill("60");
  await confirm(page, "Save the rule");
  await button(page, "Top up now").click();
  await expect(button(page, "Charge €60.00")).toBeVisible();

  await api.post(`/sandbox/top-ups/${id}/events`, { type: "disputed" });
  await page.reload();
  await expect(page.getByText("€35.00 of debt")).toBeVisible();
  await button(page, "Lift the pause").click();
  await expect(figure(page, "Balance")).toHaveText("€25.00");

  await choose(page, "More for the rule", "Remove");
  await confirm(page, "Remove the rule");
  await expect(button(page, "Set a rule")).toBeVisible();
});
