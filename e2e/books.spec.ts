import { readFile } from "node:fs/promises";
import { camtOf } from "@/testing/statement-files";
import { expectAccessible, submitSignIn } from "./support/admin";
import { apiClient } from "./support/api";
import { button, choose, confirm, figure, newWallet, pdfText } from "./support/money";
import { expect, test } from "./support/own-servers";
import { downloadedText, expectNoOverflow } from "./support/portal";
import { ADMIN, API_KEY, UNATTENDED } from "./support/test";

async function download(page, name: string) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name, exact: true }).click(),
  ]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

test("from an empty home page through a payment, a spend and a bank statement to the books", async ({
  browser,
  start,
}) => {
  test.slow();
  const { url } = await start(UNATTENDED);
  const api = apiClient(url, API_KEY);
  await api.post("/sandbox/clock", { advanceTo: "2040-03-10T12:00:00Z" });
  const page = await (await browser.newContext({ baseURL: url })).newPage();
  const open = (name: string) => page.getByRole("navigation", { name: "Main" }).getByRole("link", { name }).click();
  const tab = (name: string) => page.getByRole("tab", { name }).click();
  const row = (name: string) => page.getByRole("row", { name });

  await page.goto("/admin/downloads/journal");
  await expect(page).toHaveURL(/\/sign-in/);
  await page.goto("/portal/statement");
  await expect(page).toHaveURL(/\/portal\/expired/);
  await page.goto("/sign-in");
  await submitSignIn(page, ADMIN);
  await button(page, "Add a customer").waitFor();
  await expectAccessible(page);
  await button(page, "Add a customer").click();
  await page.getByLabel("Name").fill("Sample Bakery");
  await page.getByLabel("Name").press("Enter");
  await page.waitForURL("**/admin/wallets/*");
  const [wallet] = (await api.get("/wallets")).items;

  await open("Home");
  await expect(page.getByRole("heading", { name: "Fund your first wallet" })).toBeVisible();
  await choose(page, "Add funds", "Record an offline payment");
  await page.getByLabel("Amount").fill("500");
  await page.getByLabel("Received on").fill("2040-02-27");
  await confirm(page, "Record €500.00");
  await expect(figure(page, "Outstanding credit")).toHaveText("€500.00");

  await api.post(`/wallets/${wallet.id}/spends`, { amount: "120.50", description: "Flour" });
  await page.reload();
  await expect(figure(page, "Outstanding credit")).toHaveText("€379.50");
  await expect(figure(page, "Paid in")).toHaveText("€500.00");
  await expect(figure(page, "Spent")).toHaveText("€120.50");
  await expect(page.getByRole("region", { name: "Needs attention" })).toContainText("The books agree");

  await open("Books");
  await expect(row("Opening balance")).toContainText("€500.00€0.00€500.00");
  await expect(row("Spent")).toContainText("−€120.50");
  await expect(row("Closing balance")).toContainText("€379.50");
  await page.getByLabel("Period").selectOption("February 2040");
  await expect(row("Paid in")).toContainText("€500.00");
  await expect(page.getByText("Ties to the walletsThe closing balance, less the net €120.50")).toBeVisible();

  await tab("Balances");
  await expect(row("Sample Bakery")).toContainText("€500.00");
  await tab("Expiry forecast");
  await expect(row("Never expires")).toContainText("€379.50");
  await tab("Journal");
  await button(row("Paid credit"), "Rename").click();
  await page.getByLabel("Name in the journal").fill("2400; Prepaid");
  await button(page, "Save name").click();
  await expect(page.getByLabel("Name in the journal")).toHaveAccessibleDescription(/May hold only letters/);
  await page.getByLabel("Name in the journal").fill("2400 Prepaid");
  await confirm(page, "Save name");
  const journal = await download(page, "hledger");
  expect(journal.name).toBe("journal-from-2040-02-01-to-2040-02-29.journal");
  expect(journal.text).toContain("    2400 Prepaid  -500.00 EUR\n");
  expect(journal.text).not.toContain("Flour");

  await page.goto(`/admin/wallets/${wallet.id}`);
  await button(page, "Statement").click();
  expect(await pdfText(page, page.getByRole("link", { name: "PDF" }))).toContain("€500.00 €0.00 −€120.50 €379.50");

  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto((await api.post(`/customers/${wallet.customerId}/portal-sessions`)).url);
  await button(page, "Statement").click();
  expect(await downloadedText(page, "PDF")).toContain("Flour");
  await page.getByLabel("Period").selectOption("Other days");
  await page.getByLabel("First day").fill("2040-02-01");
  await expectNoOverflow(page);
  await expectAccessible(page);
  expect((await download(page, "CSV")).text).toMatch(/Top-up.*,500\.00,EUR.*\r\n2040-03-10,Spend,Flour,,,-120\.50,/);

  await page.setViewportSize({ width: 1280, height: 720 });
  const [early, late] = [await newWallet(api), await newWallet(api)];
  const account = await api.post("/bank-accounts", { name: "Sample account", currency: "EUR" });
  const file = camtOf([
    { day: "2040-02-28", amount: "250.00", name: "Sample One", text: (await early.read()).paymentReference },
    { day: "2040-03-02", amount: "75.25", name: "Sample Two", text: (await late.read()).paymentReference },
  ]);
  await page.goto(`/admin/bank/${account.id}`);
  await page.getByText("No statements yet").waitFor();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "march.xml", mimeType: "text/xml", buffer: Buffer.from(file) });
  await button(page, "Import 2 lines").click();
  await button(page, "Confirm 2 sure matches").click();
  await expect(page.getByText("Nothing to match")).toBeVisible();
  expect([(await early.read()).balance, (await late.read()).balance]).toEqual(["250.00", "75.25"]);

  await open("Books");
  await expect(row("Opening balance")).toContainText("€750.00");
  await expect(row("Paid in")).toContainText("€75.25");
  await expect(row("Closing balance")).toContainText("€704.75");
  await expect(page.getByText("Ties to the wallets")).toBeVisible();
});
