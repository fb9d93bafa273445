import { TOTP } from "otpauth";
import { expectAccessible, joinAs, mutate, openAdmin, submitSignIn } from "./support/admin";
import { button, choose, confirm } from "./support/money";
import { expect, test } from "./support/test";

test("a member sets up a second factor and signs in with it, and an admin can remove it", async ({
  page,
  otherPage,
}) => {
  await openAdmin(otherPage, "/api/health");
  const member = await joinAs("finance", page, otherPage);
  await page.goto("/admin/account");
  await button(page, "Set up").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Current password").fill(member.password);
  await button(dialog, "Continue").click();
  const app = new TOTP({ secret: (await dialog.getByRole("code").innerText()).replaceAll(" ", "") });
  await expectAccessible(page);
  await expect(dialog.getByRole("textbox", { name: "Code" })).toBeFocused();
  await page.keyboard.type(app.generate());
  await button(dialog, "Switch on").click();
  await expect(dialog.getByRole("listitem")).toHaveCount(10);
  await confirm(page, "Done");
  await expect(button(page, "Switch off")).toBeFocused();
  await expect(page.getByText("10 recovery codes left.")).toBeVisible();

  await mutate(page, "auth.signOut");
  await page.goto("/sign-in");
  await submitSignIn(page, member);
  await page.getByLabel("Code").fill("12345");
  await page.keyboard.press("Enter");
  await expect(page.getByText("This code is wrong or already used.")).toBeVisible();
  await page.getByLabel("Code").fill(app.generate({ timestamp: Date.now() + 30_000 }));
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/admin");

  await otherPage.goto("/admin/settings/team");
  await choose(otherPage, `Actions for ${member.name}`, "Remove second factor");
  await confirm(otherPage, "Remove second factor");
  expect((await page.request.get("/api/trpc/admin.account.get")).status()).toBe(401);
  await mutate(page, "auth.signIn", { email: member.email, password: member.password });
});
