import { expectAccessible, joinAs, openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet } from "./support/money";
import { expect, test } from "./support/test";

test.afterEach(({ api }) => api.patch("/settings", { approvalThresholds: { EUR: null } }));

test("large free funds wait until a second member approves them, once", async ({ page, otherPage, api }) => {
  const wallet = await newWallet(api, { paid: "10" });
  await openAdmin(page, "/admin/settings/top-ups");
  await button(page, "Add a threshold").click();
  await page.getByLabel("Needs approval above").fill("100");
  await confirm(page, "Save threshold");
  await expect(page.getByRole("table", { name: "Approval thresholds" })).toContainText("€100.00");

  const asker = await joinAs("finance", otherPage, page);
  await otherPage.goto(wallet.path);
  const dialog = await choose(otherPage, "Add funds", "Add free funds");
  await otherPage.getByLabel("Amount").fill("100");
  await expect(button(dialog, "Add €100.00")).toBeVisible();
  await otherPage.getByLabel("Amount").fill("250");
  await expect(dialog).toContainText("This will wait for approval");
  await expectAccessible(otherPage);
  await confirm(otherPage, "Ask for approval");
  await expect(otherPage.getByText("Sent for approval")).toBeVisible();
  await expect(otherPage.getByText("Waiting for approval")).toBeVisible();
  await expect(figure(otherPage, "Balance")).toHaveText("€10.00");
  await otherPage.getByRole("link", { name: "See the request" }).click();
  await expect(button(otherPage, "Approve €250.00")).toBeDisabled();

  await page.goto("/admin");
  await page.getByRole("link", { name: "1 request to approve" }).click();
  await expect(page.getByRole("table", { name: "Requests" })).toContainText(asker.name);
  await page.getByRole("link", { name: "Add free funds" }).click();
  await expect(page.getByRole("main")).toContainText(/Balance now€10\.00Balance after€260\.00/);
  await button(page, "Approve €250.00").dblclick();
  await expect(figure(page, "Outcome")).toHaveText("Approved and carried out");
  expect((await wallet.read()).balance).toBe("260.00");
});
