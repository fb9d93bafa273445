import { randomUUID } from "node:crypto";
import { openAdmin } from "./support/admin";
import { newWallet, pdfText } from "./support/money";
import { balanceOn, press } from "./support/portal";
import { expect, test } from "./support/test";

test("a customer signs in by email address, and the mail viewer has the link and a receipt", async ({
  page,
  otherPage,
  api,
}) => {
  const email = `${randomUUID()}@example.com`;
  const wallet = await newWallet(api, { card: "succeeds" });
  await api.patch(`/customers/${wallet.customerId}`, { email });
  await wallet.topUp("charge", "25");

  await otherPage.goto("/portal", { waitUntil: "networkidle" });
  await otherPage.getByLabel("Email").fill(email);
  await press(otherPage, "Email me a link");
  await expect(otherPage.getByText("Check your inbox")).toBeVisible();

  await openAdmin(page, `/admin/sandbox?search=${email}`);
  await page.getByRole("button", { name: "Your receipt for €25.00" }).click();
  expect(await pdfText(page, page.getByRole("link", { name: "PDF" }))).toContain("€25.00");
  await press(page, "Done");

  await page.getByRole("button", { name: "Sign in to" }).click();
  const link = page.getByTitle("The mail as it looks").contentFrame().getByRole("link", { name: "Open your wallet" });
  const [portal] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await expect(balanceOn(portal)).toContainText("€25.00");
});
