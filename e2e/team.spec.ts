import { expectAccessible, joinAs, openAdmin } from "./support/admin";
import { apiClient } from "./support/api";
import { expect, test } from "./support/test";

async function invite(page, email) {
  await page.getByRole("button", { name: "Invite" }).click();
  await page.getByLabel("Email").fill(email);
  await page.getByRole("radio", { name: "Finance" }).check();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Create invitation" }).click();
  const link = await page.getByRole("code").innerText();
  await page.getByRole("button", { name: "Done" }).click();
  return link;
}

test("someone is invited, joins, and is out the moment they are removed", async ({ page, otherPage }) => {
  await openAdmin(page, "/admin/settings/team");
  await otherPage.goto(await invite(page, "joiner@example.com"));
  await expect(page.getByRole("button", { name: "Invite" })).toBeFocused();
  await expectAccessible(otherPage);
  await otherPage.getByLabel("Your name").fill("Sample <b>Joiner</b>");
  await otherPage.getByLabel("Password").fill("a sample password");
  await otherPage.getByRole("button", { name: "Join the team" }).click();
  await expect(otherPage).toHaveURL("/admin");
  await otherPage.goto("/admin/settings/team");
  await expect(otherPage.getByText("This page is for admins")).toBeVisible();

  await page.reload();
  await page.getByRole("button", { name: "Actions for Sample <b>Joiner</b>" }).click();
  await page.getByRole("menuitem", { name: "Remove" }).click();
  await page.getByRole("button", { name: "Remove from the team" }).click();
  await expect(page.getByText("was removed")).toBeVisible();
  await otherPage.getByRole("link", { name: "Audit log" }).click();
  await expect(otherPage).toHaveURL(/\/sign-in/);
});

test("a withdrawn invitation is dead", async ({ page }) => {
  await openAdmin(page, "/admin/settings/team");
  const link = await invite(page, "withdrawn@example.com");
  const row = page.getByRole("row", { name: "withdrawn@example.com", includeHidden: true });
  await row.getByRole("button", { name: "Withdraw" }).click();
  await page.getByRole("button", { name: "Withdraw invitation" }).click();
  await expect(row).toHaveCount(0);
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
});

test("a new role applies to an open session, and the last admin is told why they must stay", async ({
  page,
  otherPage,
}) => {
  await openAdmin(page, "/admin/account");
  const member = await joinAs("finance", otherPage, page);
  await page.goto("/admin/settings/team");
  const actions = page.getByRole("button", { name: `Actions for ${member.name}` });
  await actions.click();
  await page.getByRole("menuitem", { name: "Change role" }).click();
  await page.getByRole("radio", { name: "Viewer" }).check();
  await page.getByRole("button", { name: "Change role" }).click();
  await expect(actions).toBeFocused();
  await otherPage.goto("/admin/settings/bank-accounts");
  await expect(otherPage.getByRole("button", { name: "Account menu" })).toContainText("Viewer");
  await otherPage.getByRole("button", { name: "Add a bank account" }).hover();
  await expect(otherPage.getByRole("tooltip")).toHaveText("Only an admin can do this.");

  await page.getByRole("button", { name: "Actions for Admin" }).click();
  await expect(page.getByRole("menuitem", { name: "Remove Make someone else an admin first" })).toBeDisabled();
});

test("a key is shown once, works within its scopes, and stops when revoked", async ({ page, coffer }) => {
  await openAdmin(page, "/admin/settings/api-keys");
  await page.getByRole("button", { name: "Create key" }).click();
  await page.getByLabel("Name").fill("Sample reports");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  const secret = await page.getByRole("code").innerText();
  const api = apiClient(coffer.url, secret);
  expect((await api.request("GET", "/settings")).status).toBe(200);
  expect((await api.request("POST", "/customers", { name: "Sample" })).status).toBe(403);

  await page.reload();
  const row = page.getByRole("row", { name: "Sample reports" });
  await expect(row).toContainText(`Ends in ${secret.slice(-4)}`);
  await expect(row).not.toContainText("Never");
  expect(await page.content()).not.toContain(secret);
  await row.getByRole("button", { name: "Revoke" }).click();
  await page.getByRole("button", { name: "Revoke key" }).click();
  await expect(row).toContainText("Revoked");
  expect((await api.request("GET", "/settings")).status).toBe(401);
});
