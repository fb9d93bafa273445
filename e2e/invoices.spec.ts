import { openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet, pdfText } from "./support/money";
import { expect, test } from "./support/test";

const payments = (page) => page.getByRole("region", { name: "Payments" }).getByRole("listitem");

const invoice = (api, { customerId }, amount) =>
  api.post("/invoices", { customerId, currency: "EUR", lines: [{ description: "Plan", amount }] });

test("a draft lowers the projected balance, and once final is paid by wallet and card together", async ({
  page,
  api,
}) => {
  const wallet = await newWallet(api, { paid: "30", card: "succeeds" });
  await openAdmin(page, "/admin/invoices");
  await page.getByRole("link", { name: "New invoice" }).click();
  await page.getByLabel("Search customers").fill(wallet.name);
  await expect(page).toHaveURL(/search=/);
  await page.getByRole("link", { name: wallet.name }).click();
  await page.getByLabel("Description").fill("Monthly plan");
  await page.getByLabel("Amount").fill("50");
  await page.getByLabel("Tax").fill("10");
  await button(page, "Save as a draft").click();
  await button(page, "Edit").click();
  expect((await wallet.read()).projectedBalance).toBe("-30.00");

  await button(page, "Add a line").click();
  const line = page.getByRole("group", { name: "Line 2" });
  await line.getByLabel("Description").fill("Extra requests");
  await line.getByLabel("Price type").selectOption("Usage");
  await line.getByLabel("Amount").fill("12.50");
  await page.getByLabel("Due on").fill("2020-01-01");
  await button(page, "Save and finalize…").click();
  await expect(page.getByRole("dialog")).toContainText("Its due date, Jan 1, 2020, has already passed.");
  await expect(figure(page, "Paid from the wallet")).toHaveText("€30.00");
  await expect(figure(page, "Charged to Visa ending in 4242")).toHaveText("€42.50");
  await confirm(page, "Issue for €72.50");
  await expect(payments(page)).toHaveText([/Wallet.*€30\.00/, /Visa ending in 4242.*€42\.50/]);
  await expect(figure(page, "Amount due")).toHaveText("€0.00");
  expect(await pdfText(page, page.getByRole("link", { name: "PDF of" }))).toMatch(/Wallet.*30\.00.*4242.*42\.50/s);

  const dialog = await choose(page, "More actions", "Void the invoice");
  await expect(figure(dialog, "Returned to the wallet")).toHaveText("€30.00");
  await confirm(page, "Void invoice");
  expect((await wallet.read()).balance).toBe("30.00");
});

test("after a failed charge, staff collect from the wallet, from outside and by a retry", async ({ page, api }) => {
  const wallet = await newWallet(api, { card: "declines" });
  await api.patch("/settings", { autoDebit: false });
  const { id } = await wallet
    .topUp("offline", "25")
    .then(() => invoice(api, wallet, "100"))
    .finally(() => api.patch("/settings", { autoDebit: true }));
  await api.post(`/invoices/${id}/payments`, { source: "charge" });
  await api.post("/sandbox/payment-methods", { customerId: wallet.customerId, behaviour: "succeeds" });
  await openAdmin(page, `/admin/invoices/${id}`);
  await expect(page.getByText("The last charge failed")).toBeVisible();

  await choose(page, "Collect payment", "Charge the wallet");
  await expect(page.getByLabel("Amount")).toHaveValue("25.00");
  await page.getByLabel("Amount").fill("20");
  await confirm(page, "Charge €20.00");
  await choose(page, "Collect payment", "Record an outside payment");
  await page.getByLabel("Amount").fill("45");
  await page.getByLabel("Reference").fill("SAMPLE-9");
  await confirm(page, "Record €45.00");
  await choose(page, "Collect payment", "Retry the charge");
  await confirm(page, "Charge €35.00");
  await expect(payments(page)).toHaveText([/Wallet.*€20\.00/, /SAMPLE-9€45\.00/, /4242.*€35\.00/]);
  expect((await wallet.read()).balance).toBe("5.00");
});

test("a charge that waits for the customer can be stopped", async ({ page, api }) => {
  const { id } = await invoice(api, await newWallet(api, { card: "needs_authentication" }), "60");
  await openAdmin(page, `/admin/invoices/${id}`);
  await expect(page.getByText("A charge of €60.00 is under way")).toBeVisible();
  await choose(page, "Collect payment", "Stop the charge");
  await confirm(page, "Stop charge");
  expect(await api.get(`/invoices/${id}`)).toMatchObject({ status: "open", amountDue: "60.00", pendingCharge: null });
});

test("an invoiced top-up credits the wallet when its invoice is paid", async ({ page, api }) => {
  const wallet = await newWallet(api);
  await openAdmin(page, wallet.path);
  await choose(page, "Add funds", "Invoice a top-up");
  await page.getByLabel("Amount").fill("300");
  await confirm(page, "Invoice €300.00");
  expect((await wallet.read()).balance).toBe("0.00");

  await page.goto(`/admin/invoices?status=open&search=${wallet.name}`);
  await page.getByRole("row", { name: wallet.name }).getByRole("link").click();
  await choose(page, "Collect payment", "Record an outside payment");
  await confirm(page, "Record €300.00");
  expect((await wallet.read()).balance).toBe("300.00");
});
