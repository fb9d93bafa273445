import { joinAs, openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet } from "./support/money";
import { expect, test } from "./support/test";

test("a debit stays within what is available, names the top-ups that paid, and can be part refunded", async ({
  page,
  api,
}) => {
  const wallet = await newWallet(api, { paid: "100" });
  await wallet.topUp("free", "5");
  await openAdmin(page, wallet.path);
  const dialog = await choose(page, "More actions", "Debit by hand");
  await page.getByLabel("Amount").fill("105.01");
  await expect(page.getByLabel("Amount")).toHaveAccessibleDescription(/Only €105\.00 is available/);
  await page.getByLabel("Amount").fill("25.000135");
  await dialog.getByLabel("Description").fill("Set-up fee");
  await confirm(page, "Debit €25.000135");
  await expect(figure(page, "Balance")).toHaveText("€79.999865");
  await expect(page.getByRole("figure")).toContainText("Runway");

  await page.getByRole("button", { name: "Manual debit" }).click();
  await expect(dialog.getByRole("listitem")).toHaveText([/Free funds.*€5\.00/, /Offline payment.*€20\.000135/]);
  await button(dialog, "Refund…").click();
  await page.getByLabel("Amount").fill("10");
  await confirm(page, "Refund €10.00");
  await expect(figure(page, "Paid credit")).toHaveText("€89.999865");
});

test("a frozen wallet says why it takes no funds, until it is unfrozen", async ({ page, api }) => {
  const wallet = await newWallet(api, { paid: "10" });
  await openAdmin(page, wallet.path);
  await choose(page, "More actions", "Freeze");
  await confirm(page, "Freeze wallet");
  await expect(button(page, "Add funds")).toBeDisabled();
  await button(page, "Add funds").hover();
  await expect(page.getByRole("tooltip")).toHaveText("This wallet is frozen.");
  expect((await wallet.read()).status).toBe("frozen");

  await choose(page, "More actions", "Unfreeze");
  await confirm(page, "Unfreeze wallet");
  await expect(button(page, "Add funds")).toBeEnabled();
  await button(page, "Add funds").click();
  const prepay = page.getByRole("menuitem", { name: "Initiate a prepayment" });
  await expect(prepay).toBeDisabled();
  await expect(prepay).toContainText("This customer has no saved payment method.");
});

test("what would be refused says why beforehand, and a top-up shows the invoices that it pays", async ({
  page,
  api,
}) => {
  const wallet = await newWallet(api);
  const { customerId } = wallet;
  const advance = await wallet.topUp("advance", "40");
  await api.post("/invoices", { customerId, currency: "EUR", lines: [{ description: "Plan", amount: "70" }] });
  const shared = await api.post("/wallets", { customerId, currency: "EUR", parentId: wallet.id, funds: "shared" });
  await openAdmin(page, wallet.path);
  const dialog = await choose(page, "Add funds", "Record an offline payment");
  await page.getByLabel("Amount").fill("100");
  await expect(dialog).toContainText("Pays open invoices−€30.00Balance now€0.00Balance after€70.00");
  await confirm(page, "Record €100.00");
  await expect(figure(page, "Balance")).toHaveText("€70.00");

  await button(page, "More actions").click();
  await expect(page.getByRole("menuitem", { name: "Close the wallet An advance is still unsettled" })).toBeDisabled();
  await page.goto(`/admin/top-ups/${advance.id}`);
  await expect(button(page, "Cancel the advance")).toBeDisabled();
  await button(page, "Cancel the advance").hover();
  await expect(page.getByRole("tooltip")).toContainText("Some of this advance is spent");

  await api.patch(`/wallets/${wallet.id}`, { status: "frozen" });
  await page.goto(`/admin/wallets/${shared.id}?tab=holds`);
  await expect(page.getByText("The main wallet, whose balance this one spends, is frozen.")).toBeVisible();
  await expect(button(page, "Place a hold")).toBeDisabled();
});

test("a viewer sees a wallet, and why they can change nothing", async ({ page, otherPage, api }) => {
  const wallet = await newWallet(api, { paid: "10" });
  await openAdmin(otherPage, "/admin/account");
  await joinAs("viewer", page, otherPage);
  await page.goto(wallet.path);
  await expect(figure(page, "Balance")).toHaveText("€10.00");
  await expect(button(page, "Add funds")).toBeDisabled();
  await button(page, "More actions").click();
  await expect(
    page.getByRole("menuitem", { name: "This needs the finance or admin role.", disabled: true }),
  ).toHaveCount(4);
  await expect(page.getByRole("menuitem", { disabled: false })).toHaveCount(0);
});

test("holds are placed, captured in part and released", async ({ page, api }) => {
  const wallet = await newWallet(api, { paid: "100" });
  await api.post(`/wallets/${wallet.id}/holds`, { amount: "15", description: "Spare" });
  await openAdmin(page, `${wallet.path}?tab=holds`);
  await button(page, "Place a hold").click();
  await page.getByLabel("Amount").fill("40");
  await page.getByLabel("Description").fill("Render job");
  await confirm(page, "Hold €40.00");
  await expect(figure(page, "Available")).toHaveText("€45.00");

  await button(page.getByRole("row", { name: "Render job" }), "Capture").click();
  await page.getByLabel("Amount").fill("32");
  await confirm(page, "Capture €32.00");
  await button(page.getByRole("row", { name: "Spare" }), "Release").click();
  await confirm(page, "Release €15.00");
  await expect(figure(page, "Available")).toHaveText("€68.00");
  await expect(figure(page, "Balance")).toHaveText("€68.00");
});

test("sub-wallets are funded one by one or together, and give funds back", async ({ page, api }) => {
  const wallet = await newWallet(api, { paid: "100" });
  await api.post("/wallets", { customerId: wallet.customerId, currency: "EUR", parentId: wallet.id, name: "South" });
  await openAdmin(page, `${wallet.path}?tab=sub-wallets`);
  await button(page, "Add a sub-wallet").click();
  await page.getByLabel("Name").fill("North");
  await confirm(page, "Add sub-wallet");
  const north = page.getByRole("row", { name: "North Dedicated" });
  await button(north, "Transfer").click();
  await page.getByLabel("Amount").fill("30");
  await expect(page.getByRole("dialog")).toContainText(/Main wallet after€70\.00.*Sub-wallet after€30\.00/);
  await confirm(page, "Move €30.00");

  await button(page, "Fund several").click();
  await page.getByLabel("North").fill("50");
  await page.getByLabel("South").fill("25");
  await button(page, "Move €75.00").click();
  await expect(page.getByRole("dialog", { name: "Funded 1 of 2" })).toContainText(
    "NorthFunded with €50.00.SouthNot funded. This needs €25.00, but only €20.00 is available.",
  );
  await confirm(page, "Done");

  await north.getByRole("link").click();
  await page.getByRole("tab", { name: "Funding" }).click();
  await button(page, "Transfer").click();
  await page.getByLabel("Move back to the main wallet").check();
  await page.getByLabel("Amount").fill("5");
  await confirm(page, "Move €5.00");
  await expect(figure(page, "Balance")).toHaveText("€75.00");
  await expect(page.getByRole("row", { name: "North" })).toHaveText([
    /Moved back.*€5\.00/,
    /Funded.*€50\.00/,
    /Funded.*€30\.00/,
  ]);
  expect((await wallet.read()).balance).toBe("25.00");
});
