import { expectAccessible, openAdmin } from "./support/admin";
import { expect, test } from "./support/test";

test("company details are saved, and the new name heads the admin", async ({ page, api }) => {
  const { company } = await api.get("/settings");
  await openAdmin(page, "/admin/settings");
  await page.getByLabel("Company name").fill("Sample & Sons");
  await page.getByLabel("Tax ID").fill("XX123");
  await page.getByRole("button", { name: "Save changes" }).click();
  await expect(page.getByRole("banner")).toContainText("Sample & Sons");
  expect((await api.get("/settings")).company).toMatchObject({ name: "Sample & Sons", taxId: "XX123" });
  await api.patch("/settings", { company });
});

test("a double click sends a form once, however fast the first answer comes", async ({ page }) => {
  await openAdmin(page, "/admin/settings");
  const sent = [];
  page.on("request", (request) => request.method() === "POST" && sent.push(request.postDataJSON().company.name));
  const name = await page.getByLabel("Company name").inputValue();
  await page.getByRole("button", { name: "Save changes" }).click();
  await expect(page.getByText("Company details saved")).toBeVisible();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await page.getByLabel("Company name").fill(" ");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Must not be empty.")).toBeVisible();
  expect(sent).toEqual([name, " "]);
});

test("a switch takes effect as it is flipped, and the audit log finds it", async ({ page, api }) => {
  await openAdmin(page, "/admin/settings/top-ups");
  await page.getByRole("switch", { name: "Free top-ups" }).click();
  await expect(page.getByText("Free top-ups are off")).toBeVisible();
  expect((await api.get("/settings")).freeTopUps).toBe(false);
  await api.patch("/settings", { freeTopUps: true });

  await page.getByRole("link", { name: "Audit log" }).click();
  await page.getByLabel("Search the log").fill("free top-ups off");
  await expect(page).toHaveURL(/search=free/);
  await page.reload();
  await expect(page.getByRole("row").nth(1)).toContainText(/Switched free top-ups off.*Admin/);
  await page.getByLabel("To", { exact: true }).fill("2001-01-01");
  await page.getByRole("button", { name: "Show all" }).click();
  await expect(page.getByLabel("Search the log")).toHaveValue("");
  await expect(page).toHaveURL("/admin/audit");
});

test("limits take amounts as people write them, and ask when one is ambiguous", async ({ page, api }) => {
  await openAdmin(page, "/admin/settings/top-ups");
  await page.getByRole("button", { name: "Add a currency" }).click();
  await page.getByRole("combobox", { name: "Currency" }).selectOption("CHF");
  await page.getByLabel("Largest payment").pressSequentially("1.234,50");
  await expect(page.getByText("Read as CHF 1,234.50")).toBeVisible();
  await page.getByLabel("Highest balance").fill("2,500");
  await page.getByRole("button", { name: "Save limits" }).click();
  await expect(page.getByText("This could be read two ways.")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "CHF 2,500.00" }).click();
  await page.getByRole("button", { name: "Save limits" }).click();
  await expect(page.getByRole("row", { name: "CHF" })).toContainText("2,500.00");
  expect((await api.get("/settings")).portalLimits.CHF).toEqual({ perPayment: "1234.50", maxBalance: "2500.00" });
  await api.patch("/settings", { portalLimits: { CHF: null } });
});

test("a bank account is added once, though its first answer is lost, and can be archived", async ({ page }) => {
  await openAdmin(page, "/admin/settings/bank-accounts");
  await page.getByRole("button", { name: "Add a bank account" }).click();
  await page.getByLabel("Name").fill("Sample savings");
  await page.getByLabel("IBAN").fill("DE00 1234");
  await page.getByRole("button", { name: "Add account" }).click();
  await expect(page.getByLabel("IBAN")).toHaveAccessibleDescription(/Not a valid IBAN/);

  await page.getByLabel("IBAN").fill("de89370400440532013000");
  await page.route("**/admin.bankAccounts.create", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.getByRole("button", { name: "Add account" }).click();
  await expect(page.getByText("The server did not answer.")).toBeVisible();
  await page.getByRole("button", { name: "Add account" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.reload();
  const row = page.getByRole("row", { name: "Sample savings" });
  await expect(row).toHaveText([/DE89 3704 0044 0532 0130 00/]);

  await row.getByRole("button").click();
  await page.getByRole("menuitem", { name: "Archive" }).click();
  await expect(row).toContainText("Archived");
});

test("on a phone the menu opens as a drawer, and the chosen theme outlasts the page", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openAdmin(page, "/admin/account");
  await page.getByRole("button", { name: "Open the menu" }).click();
  await page.getByRole("button", { name: "Account menu" }).click();
  await page.getByRole("menuitemradio", { name: "Dark" }).click();
  await page.getByRole("link", { name: "Audit log" }).click();
  await expect(page.getByRole("heading", { name: "Audit log" })).toBeVisible();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a long audit log comes a page at a time", async ({ page, api }) => {
  await Promise.all(Array.from({ length: 53 }, (_, n) => api.post("/customers", { name: `Paged sample ${n}` })));
  await openAdmin(page, "/admin/audit?search=paged+sample&actorType=api_key");
  const rows = page.getByRole("row", { name: "Paged sample" });
  await expect(rows).toHaveCount(50);
  await page.getByRole("button", { name: "Show more" }).click();
  await expect(rows).toHaveCount(53);
  await expect(page.getByRole("button", { name: "Show more" })).toBeHidden();
});
