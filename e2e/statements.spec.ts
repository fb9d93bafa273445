import { camtOf, csvOf, SAMPLE_IBAN } from "@/testing/statement-files";
import { expectAccessible, openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet } from "./support/money";
import { expectNoOverflow, portalCustomer } from "./support/portal";
import { expect, test } from "./support/test";

const day = new Date(Date.now() - 86_400_000).toISOString().slice(0, 10);

async function openAccount(page, api, terms = {}) {
  const account = await api.post("/bank-accounts", { name: "Sample account", currency: "EUR", ...terms });
  await openAdmin(page, `/admin/bank/${account.id}`);
  await expect(page.getByText("No statements yet")).toBeVisible();
  return account;
}

const pick = (page, name: string, text: string) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a dropped statement credits wallets: the sure matches in one click, the rest by keyboard", async ({
  page,
  api,
}) => {
  const [quoting, recorded, silent] = [
    await newWallet(api),
    await newWallet(api, { paid: "75.25" }),
    await newWallet(api),
  ];
  const referenceOf = async (wallet) => (await wallet.read()).paymentReference;
  const file = camtOf([
    { day, amount: "0.42", name: "Sample Bank", text: "Interest" },
    { day, amount: "60.10", name: "Sample Holding", text: "For our subsidiary" },
    { day, amount: "250.00", name: "Sample One", text: (await referenceOf(quoting)).toLowerCase() },
    { day, amount: "75.25", name: "Sample Two", text: await referenceOf(recorded) },
    { day, amount: "-900.00", name: "Sample Landlord", text: "Rent" },
  ]);
  await openAccount(page, api, { iban: SAMPLE_IBAN });
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "statement.dat"));
    return transfer;
  }, file);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(figure(page, "Money in")).toHaveText("€385.77");
  await expectAccessible(page);
  await button(page, "Import 5 lines").click();

  const lines = page.getByRole("listbox", { name: "Lines to match" }).getByRole("option");
  await expect(lines).toHaveCount(4);
  await expect(page.getByText("1 already recorded by hand will be linked")).toBeVisible();
  const matches = [];
  page.on("request", (request) => request.url().endsWith("bankLines.match") && matches.push(request));
  await page.getByRole("main").press("Enter");
  await button(page, "Confirm 2 sure matches").click();
  await expect(lines).toHaveCount(2);
  expect(matches).toEqual([]);

  await page.keyboard.press("/");
  await page.keyboard.type(silent.name);
  await expect(page.getByRole("option", { name: silent.name })).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(figure(page, "From")).toHaveText("Sample Holding");
  await expect(button(page, "Add €60.10")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(lines).toHaveCount(1);
  await page.keyboard.press("i");
  await expect(page.getByText("Nothing to match")).toBeVisible();

  const balances = await Promise.all([quoting, recorded, silent].map(async (wallet) => (await wallet.read()).balance));
  expect(balances).toEqual(["250.00", "75.25", "60.10"]);
  expect(await api.get("/books/verify")).toEqual({ ok: true, problems: [] });

  await page.getByRole("tab", { name: "All lines" }).click();
  await button(page.getByRole("row", { name: "Sample Holding" }), "Undo…").click();
  await expect(page.getByRole("dialog")).toContainText("Revert the top-up.");
  await confirm(page, "Done");
  await button(page.getByRole("row", { name: "Interest" }), "Restore").click();
  await expect(page.getByRole("tab", { name: "To match (1)" })).toBeVisible();
  await pick(page, "again.xml", file);
  await expect(figure(page, "Already here")).toHaveText("5");
});

test("a table's columns are corrected once, and its dates are asked about", async ({ page, api }) => {
  await openAccount(page, api);
  await pick(page, "february.csv", "Datum;Notiz;Wert\n01/02/2024;Sample one;12,50");
  await expect(page.getByText("No column is known to hold the amount.")).toBeVisible();
  await page.getByLabel("Wert").selectOption("Amount");
  await page.getByLabel("Notiz").selectOption("Text");
  await expect(page.getByText("This file can be read in two ways")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Day first").click();
  await expect(page.getByRole("row", { name: "Sample one" })).toContainText("Feb 1, 2024");
  await button(page, "Import 1 line").click();
  await expect(page.getByRole("tab", { name: "To match (1)" })).toBeVisible();

  await pick(page, "march.csv", "Datum;Notiz;Wert\n01/03/2024;Sample two;7");
  await expect(page.getByRole("row", { name: "Sample two" })).toContainText("Mar 1, 2024");
  await pick(page, "broken.csv", "Datum;Notiz;Wert\n01/03/2024;Sample three;n/a");
  await expect(page.getByText('Line 2: "n/a" is not an amount.')).toBeVisible();
});

test("uploads are taken whole up to 25 MB, and only from staff on Coffer's own pages", async ({
  page,
  otherPage,
  api,
}) => {
  const { id } = await openAccount(page, api);
  const send = (from, data, headers = {}) =>
    from.request.post(`/api/uploads/statement?bankAccountId=${id}`, { data, headers });
  const padded = csvOf(Array(3000).fill({ day, amount: "-1.00", text: " ".repeat(8000) }));
  expect((await send(otherPage, "a")).status()).toBe(401);
  expect((await send(page, "a", { "sec-fetch-site": "cross-site" })).status()).toBe(403);
  expect((await send(page, Buffer.alloc(25 * 1024 * 1024 + 1))).status()).toBe(413);
  expect(await (await send(page, padded)).json()).toMatchObject({ imported: 3000 });
});

test("the offline payment dialog attaches a line, and asks before crediting what may be on record", async ({
  page,
  api,
}) => {
  const wallet = await newWallet(api, { currency: "NOK", paid: "310" });
  const account = await openAccount(page, api, { currency: "NOK" });
  await page.request.post(`/api/uploads/statement?bankAccountId=${account.id}`, {
    data: csvOf([{ day, amount: "310", name: "Sample payer" }]),
  });
  await page.goto(wallet.path);
  const dialog = await choose(page, "Add funds", "Record an offline payment");
  await dialog.getByLabel("Bank line").selectOption({ index: 1 });
  await dialog.getByRole("button", { name: /^Record/ }).click();
  await expect(dialog.getByText("is already recorded")).toBeVisible();
  await dialog.getByLabel("This is a separate payment").check();
  await confirm(page, "Record NOK 310.00");
  expect((await wallet.read()).balance).toBe("620.00");
  expect((await api.get(`/bank-accounts/${account.id}/lines`)).items).toMatchObject([{ status: "matched" }]);
});

test("the portal shows the wallet's reference with the bank details", async ({ page, api }) => {
  await api.post("/bank-accounts", { name: "Francs", currency: "CHF", iban: "CH9300762011623852957" });
  const { wallet } = await portalCustomer(page, api, { terms: { currency: "CHF" } });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/portal");
  await expect(figure(page, "IBAN")).toHaveText("CH93 0076 2011 6238 5295 7");
  const shown = await figure(page, "Payment reference").innerText();
  expect(shown.replaceAll(" ", "")).toBe((await api.get(wallet)).paymentReference);
  await expectNoOverflow(page);
});
