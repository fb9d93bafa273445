import { expectAccessible } from "./support/admin";
import { balanceOn, CARDS, downloadedText, openTopUp, portalCustomer, press, useTestCard } from "./support/portal";
import { expect, test } from "./support/test";

test("a top-up with a new card is credited, and so is the next with the card that it saved", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { name: "Sample Buyer" });
  await openTopUp(page, "25,50");
  await expect(page.getByRole("dialog")).toContainText("Up to €100.00 at a time, and up to a balance of €500.00.");
  await expect(page.getByRole("dialog")).toContainText("Balance after€25.50");
  await press(page, "Continue to pay €25.50");
  await useTestCard(page, "succeeds");
  await expect(page.getByRole("dialog", { name: "Top-up complete" })).toContainText("Your balance is now€25.50");
  await press(page, "Done");

  await press(page, "Top up");
  await press(page, "€50");
  await expectAccessible(page);
  await press(page, "Pay €50.00");
  await expect(page.getByRole("dialog", { name: "Top-up complete" })).toContainText("Your balance is now€75.50");
  const pdf = await downloadedText(page, "Download invoice");
  for (const words of ["Invoice", "Sample Buyer", "Wallet top-up", "€50.00", CARDS.succeeds])
    expect(pdf).toContain(words);
  expect((await api.get(wallet)).balance).toBe("75.50");
});

test("a decline says why, credits nothing and offers another card", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { card: "declines" });
  await openTopUp(page, "20");
  await press(page, "Pay €20.00");
  await expect(page.getByRole("dialog")).toContainText("The card was declined.");
  await expectAccessible(page);
  expect((await api.get(wallet)).balance).toBe("0.00");
  await press(page, "Try another card");
  await press(page, "Continue to pay €20.00");
  await useTestCard(page, "succeeds");
  await expect(page.getByRole("dialog")).toContainText("Your balance is now€20.00");
});

test("an amount over either limit is not sent, and one that reaches the limit is", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { balance: "454.99", card: "succeeds" });
  const dialog = page.getByRole("dialog");
  await openTopUp(page, "100.01");
  await press(page, "Pay");
  await expect(dialog.getByRole("alert")).toHaveText("One top-up can be €100.00 at most.");
  await dialog.getByRole("textbox").fill("45.02");
  await press(page, "Pay");
  await expect(dialog.getByRole("alert")).toContainText("above €500.00. You can pay up to €45.01.");
  await dialog.getByRole("textbox").fill("45.01");
  await press(page, "Pay €45.01");
  await press(page, "Done");
  await expect(balanceOn(page)).toContainText("Top-ups by card stop at a balance of €500.00.");
  expect((await api.get(`${wallet}/top-ups`)).items.map(({ amount }) => amount)).toEqual(["45.01", "454.99"]);
});

test("a payment that needs authentication waits, and is credited once approved", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { card: "needs_authentication" });
  await openTopUp(page, "30");
  await press(page, "Pay €30.00");
  await expect(page.getByText("Is this payment yours?")).toBeVisible();
  await expectAccessible(page);
  expect((await api.get(wallet)).balance).toBe("0.00");
  await page.goto("/portal");
  await page.getByRole("link", { name: "Continue" }).click();
  await page.waitForURL("**/sandbox/pay/*", { waitUntil: "networkidle" });
  await press(page, "Approve the payment");
  await expect(page.getByRole("dialog")).toContainText("Your balance is now€30.00");
});

test("a top-up that was left on the provider's page can be cancelled", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api);
  const { id, actionUrl } = await api.post(`${wallet}/top-ups`, { method: "checkout", amount: "10" });
  await page.goto("/portal");
  await press(page, "Cancel top-up");
  await expect(page.getByRole("region", { name: "Pending top-ups" })).toBeHidden();
  expect((await api.get(`/top-ups/${id}`)).status).toBe("cancelled");
  await page.goto(actionUrl);
  await expect(page.getByRole("dialog", { name: "Top-up cancelled" })).toBeVisible();
});

test("a late debit is on its way, and shows in the balance when it lands", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { card: "delayed" });
  await openTopUp(page, "40");
  await press(page, "Pay €40.00");
  await press(page.getByRole("dialog", { name: "Your payment is on its way" }), "Done");
  await expect(page.getByRole("region", { name: "Pending top-ups" })).toContainText(`On its way from ${CARDS.delayed}`);
  await expect(balanceOn(page)).toContainText("€0.00");
  const [{ id }] = (await api.get(`${wallet}/top-ups`)).items;
  await api.post(`/sandbox/top-ups/${id}/events`, { type: "succeeded" });
  await expect(balanceOn(page)).toContainText("€40.00");
});

test("a double click, and a retry after a lost answer, pay once", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { card: "succeeds" });
  await openTopUp(page, "15");
  await page.route("**/portal.topUps.create", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await press(page, "Pay €15.00");
  await expect(page.getByText("The server did not answer.")).toBeVisible();
  await page.getByRole("button", { name: "Pay €15.00" }).dblclick();
  await expect(page.getByRole("dialog")).toContainText("Your balance is now€15.00");
  await openTopUp(page, "5");
  await page.getByRole("button", { name: "Pay €5.00" }).dblclick();
  await expect(page.getByRole("dialog")).toContainText("Your balance is now€20.00");
  expect((await api.get(`${wallet}/top-ups`)).items).toHaveLength(2);
});

test("credits are bought at their price, with the bonus shown first", async ({ page, api }) => {
  await portalCustomer(page, api, { card: "succeeds", terms: { creditRate: "0.10", purchaseRate: "0.08" } });
  await openTopUp(page, "");
  await press(page, "Enter credits");
  await page.getByRole("textbox", { name: "Credits" }).fill("500");
  await expect(page.getByRole("dialog")).toContainText("You get 500 credits. That includes a bonus worth €10.00.");
  await press(page, "Pay €40.00");
  await expect(page.getByRole("dialog")).toContainText("Your balance is now500 creditsWorth €50.00");
});

test("a checkout that the API started ends on a public page, or where its starter asked", async ({
  page,
  otherPage,
  api,
  coffer,
}) => {
  const { wallet } = await portalCustomer(otherPage, api);
  const checkout = (more = {}) => api.post(`${wallet}/top-ups`, { method: "checkout", amount: "10", ...more });
  await page.goto((await checkout()).actionUrl);
  await expectAccessible(page);
  await useTestCard(page, "succeeds");
  await expect(page.getByRole("heading", { name: "Payment received" })).toBeVisible();
  await expectAccessible(page);

  const { id, actionUrl } = await checkout({ returnUrl: `${coffer.url}/api/health?order=7` });
  await page.goto(actionUrl);
  await useTestCard(page, "declines");
  await expect(page).toHaveURL(`/api/health?order=7&outcome=failed&topUpId=${id}`);
});
