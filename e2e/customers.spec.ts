import { expectAccessible, openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet } from "./support/money";
import { expect, test } from "./support/test";

test("a new customer gets a wallet, is funded, and is found by search", async ({ page, api }) => {
  await newWallet(api);
  await openAdmin(page, "/admin/customers");
  await button(page, "Add a customer").click();
  await page.getByLabel("Name").fill("Sample <b>Bakery</b>");
  await page.getByLabel("Email").fill("bakery@example.com");
  await confirm(page, "Add customer");
  await choose(page, "Add funds", "Record an offline payment");
  await page.getByLabel("Amount").fill("1.234,50");
  await page.getByRole("button", { name: /^Record .*1,234\.50$/ }).click();
  await expect(figure(page, "Balance")).toContainText("1,234.50");

  await page.getByRole("link", { name: "Customers" }).first().click();
  await page.getByLabel("Search customers").fill("BAKERY@");
  await expect(page).toHaveURL(/search=BAKERY/);
  await expect(page.getByRole("row")).toHaveText([/Customer/, /Sample <b>Bakery<\/b>.*1,234\.50/]);
});

test("staff edit a customer, manage their cards and open their portal", async ({ page, api }) => {
  const { customerId, name } = await newWallet(api, { card: "succeeds" });
  await openAdmin(page, `/admin/customers/${customerId}`);
  await button(page, "Edit").click();
  await page.getByLabel("Tax ID").fill("XX42");
  await confirm(page, "Save changes");
  await expect(figure(page, "Tax ID")).toHaveText("XX42");

  const methods = page.getByRole("region", { name: "Payment methods" }).getByRole("listitem");
  await button(page, "Add a test card").click();
  await page.getByLabel("Declines").check();
  await confirm(page, "Add test card");
  await expect(methods).toHaveText([/0341Default/, /4242Expires/]);
  await choose(page, "Actions for Visa ending in 4242", "Make default");
  await expect(methods).toHaveText([/0341Expires/, /4242Default/]);
  await choose(page, "Actions for Visa ending in 0341", "Remove");
  await confirm(page, "Remove payment method");
  await expect(methods).toHaveText([/4242Default/]);

  await button(page, "Portal link").click();
  const portal = page.waitForEvent("popup");
  await page.getByRole("link", { name: "Open the portal" }).click();
  await expect((await portal).getByText(name).first()).toBeVisible();
});

test("a wallet in credits is bought in credits, and shows the bonus first", async ({ page, api }) => {
  const { id } = await api.post("/customers", { name: "Sample credit buyer" });
  await openAdmin(page, `/admin/customers/${id}`);
  await button(page, "Open a wallet").click();
  await page.getByRole("combobox", { name: "Currency" }).selectOption("EUR");
  await page.getByLabel("Count it in credits").check();
  await page.getByLabel("Credit rate").fill("0.05");
  await page.getByLabel("Purchase rate").fill("0.04");
  await confirm(page, "Open wallet");

  const dialog = await choose(page, "Add funds", "Record an offline payment");
  await button(dialog, "In credits").click();
  await dialog.getByLabel("Credits").fill("2000");
  await expect(figure(dialog, "Bonus, as free credit")).toHaveText("€20.00");
  await expect(dialog).toContainText("Balance after€100.00");
  await expectAccessible(page);
  await confirm(page, "Record €80.00");
  await expect(figure(page, "Paid credit")).toHaveText("€80.00");
  await expect(figure(page, "Free credit")).toHaveText("€20.00");
  await expect(page.getByRole("row", { name: "Offline payment" })).toContainText("+€100.002,000 credits");
});
