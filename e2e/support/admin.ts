import { randomUUID } from "node:crypto";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { ADMIN } from "./test";

export async function submitSignIn(page: Page, { email, password }) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** Calls a tRPC mutation with the page's cookies. */
export async function mutate(page: Page, path: string, data = {}, options = {}) {
  const response = await page.request.post(`/api/trpc/${path}`, { data, ...options });
  expect(response.ok(), await response.text()).toBe(true);
  return (await response.json()).result.data;
}

/** Signs in without the form, and opens a page of the admin. */
export async function openAdmin(page: Page, path: string, who = ADMIN) {
  await mutate(page, "auth.signIn", { email: who.email, password: who.password });
  await page.goto(path);
}

/** A new team member, signed in on `page`. `adminPage` must be signed in as an admin. */
export async function joinAs(role: string, page: Page, adminPage: Page) {
  const tag = randomUUID().slice(0, 8);
  const member = { name: `Sample ${role} ${tag}`, email: `${tag}@example.com`, password: `sample password ${tag}` };
  const { url } = await mutate(adminPage, "admin.team.invite", { email: member.email, role });
  const token = new URL(url).searchParams.get("token");
  await mutate(page, "auth.acceptInvitation", { token, name: member.name, password: member.password });
  return member;
}

/** Runs axe on the open dialog, or else on the page or a `part` of it, and its check of contrast in dark too. */
export async function expectAccessible(page: Page, part = "html") {
  await expect(page.locator('[aria-busy="true"], [aria-label="Loading"]')).toHaveCount(0);
  const include = (await page.locator("[role=dialog]").count()) > 0 ? "[role=dialog]" : part;
  // A toast fades in and out, and would be judged half-way. A table's later rows only repeat its first.
  const exclude = ["[data-sonner-toaster]", "tbody tr:nth-child(n+13)"];
  const light = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .include(include)
    .exclude(exclude.join())
    .analyze();
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await page.evaluate(
    (scope) => axe.run(scope, { runOnly: ["color-contrast"], resultTypes: ["violations"] }),
    { include: [include], exclude },
  );
  await page.emulateMedia({ colorScheme: "light" });
  const violations = [...light.violations, ...dark.violations];
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    page.url(),
  ).toEqual([]);
}
