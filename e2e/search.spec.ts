import { expectAccessible, openAdmin } from "./support/admin";
import { button, figure, newWallet } from "./support/money";
import { expect, test } from "./support/test";

test("the keyboard alone finds a customer, a pasted reference, a spend and a page", async ({ page, api }) => {
  const wallet = await newWallet(api, { paid: "20" });
  const spend = await api.post(`/wallets/${wallet.id}/spends`, { amount: "3", description: "Sought spend" });
  const field = page.getByRole("combobox", { name: "Search" });
  async function seek(words: string) {
    await page.keyboard.press("ControlOrMeta+k");
    await expect(field).toBeFocused();
    await page.keyboard.insertText(words);
  }
  await openAdmin(page, wallet.path);
  await expect(figure(page, "Balance")).toHaveText("€17.00");

  await seek(wallet.name.slice(-8));
  await expect(page.getByRole("option", { name: wallet.name, selected: true })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: wallet.name })).toBeVisible();

  await seek((await wallet.read()).paymentReference);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(wallet.path);

  await seek(spend.id);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Spend" })).toContainText("Sought spend");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(wallet.path);

  await seek("bank");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/admin/settings/bank-accounts");
  await expect(page.getByRole("main")).toBeFocused();

  await page.route("**/admin.search.records*", (route) => route.abort(), { times: 1 });
  await button(page, "Search").press("Enter");
  await field.fill("no such thing");
  await button(page, "Try again").press("Enter");
  await expect(page.getByText("Nothing matches")).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "Search")).toBeFocused();
});
