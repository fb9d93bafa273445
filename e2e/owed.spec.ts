import { openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet } from "./support/money";
import { expect, test } from "./support/test";

test("closing a wallet drops its free credit, and the paid rest is owed until it is paid out", async ({
  page,
  api,
}) => {
  const wallet = await newWallet(api, { paid: "80" });
  await wallet.topUp("free", "20");
  await openAdmin(page, wallet.path);
  const dialog = await choose(page, "More actions", "Close the wallet");
  await expect(figure(dialog, "Paid credit, owed back to the customer")).toHaveText("€80.00");
  await expect(figure(dialog, "Free credit, dropped")).toHaveText("€20.00");
  await confirm(page, "Close wallet for good");
  expect(await wallet.read()).toMatchObject({ status: "closed", balance: "0.00" });

  await page.getByRole("link", { name: "Money owed" }).click();
  const row = page.getByRole("row", { name: wallet.name });
  await button(row, "Record payout").click();
  await page.getByLabel("Amount").fill("30");
  await confirm(page, "Record €30.00 as paid");
  await expect(row).toContainText("€80.00€50.00");
  await button(row, "Record payout").click();
  await confirm(page, "Record €50.00 as paid");
  await expect(row).toBeHidden();
  await page.getByLabel("Status").selectOption("Settled");
  await expect(row).toContainText("Settled");
});

test("a dispute of spent credit leaves a debt, which is written off, and the books agree", async ({ page, api }) => {
  const wallet = await newWallet(api, { card: "succeeds" });
  const { id } = await wallet.topUp("charge", "1000");
  await api.post(`/wallets/${wallet.id}/spends`, { amount: "50" });
  await openAdmin(page, `/admin/top-ups/${id}`);
  await choose(page, "Play the provider", "It is disputed");
  await confirm(page, "Dispute €1,000.00");
  await expect(page.getByText("Disputed", { exact: true })).toBeVisible();
  await page.getByRole("link", { name: "EUR wallet" }).click();
  await expect(page.getByText("€50.00 of debt")).toBeVisible();
  const dialog = await choose(page, "Add funds", "Record an offline payment");
  await page.getByLabel("Amount").fill("80");
  await expect(dialog).toContainText("Repays debt first−€50.00Balance now€0.00Balance after€30.00");
  await confirm(page, "Cancel");

  await page.getByRole("link", { name: "write it off" }).click();
  await button(page.getByRole("row", { name: wallet.name }), "Write off").click();
  await page.getByLabel("Reason").fill("Cannot be reached");
  await confirm(page, "Write off €50.00");
  expect((await wallet.read()).debt).toBe("0.00");

  await page.getByRole("link", { name: "Books" }).click();
  await page.getByRole("tab", { name: "Check" }).click();
  await expect(page.getByText("The books agree")).toBeVisible();
});
