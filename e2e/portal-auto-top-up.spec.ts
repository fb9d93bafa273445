import { expectAccessible } from "./support/admin";
import { apiClient } from "./support/api";
import { button, choose, confirm } from "./support/money";
import { test as withOwnServer } from "./support/own-servers";
import { balanceOn, CARDS, expectNoOverflow, portalCustomer, press, useTestCard } from "./support/portal";
import { API_KEY, expect, test, UNATTENDED } from "./support/test";

const sectionOn = (page) => page.getByRole("region", { name: "Automatic top-up" });

async function mailAbout(api, customerId, subject) {
  const find = async () => (await api.get(`/sandbox/mail?customerId=${customerId}&search=${subject}`)).items[0];
  await expect.poll(find).toBeDefined();
  return find();
}

withOwnServer(
  "a customer sets a rule, sees it fire, sees it pause on a bad card, and mends it from the mail",
  async ({ page, start }) => {
    withOwnServer.slow();
    const { url } = await start(UNATTENDED);
    const api = apiClient(url, API_KEY);
    const { customerId, walletId, wallet } = await portalCustomer(page, api, { balance: "30", card: "succeeds" });
    await api.patch(`/customers/${customerId}`, { email: "customer@example.com" });
    const section = sectionOn(page);
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(`${url}/portal`);

    await press(page, "Set it up");
    await page.getByLabel("When my balance falls below, in EUR").fill("12,5");
    await page.getByLabel("Amount to add").fill("101");
    await expect(page.getByRole("dialog").getByRole("alert")).toHaveText("One top-up can be €100.00 at most.");
    await page.getByLabel("Amount to add").fill("40");
    await page.getByRole("checkbox", { name: CARDS.succeeds }).check();
    await page.getByLabel("Amount to add").fill("50");
    await expect(button(page, "Switch on")).toBeDisabled();
    await page.getByRole("checkbox", { name: CARDS.succeeds }).check();
    await expectNoOverflow(page);
    await expectAccessible(page);
    await confirm(page, "Switch on");
    const sentence = "When my balance falls below €12.50, add €50.00, at most €200.00 a month.";
    await expect(section).toContainText(sentence);
    expect((await api.get(`${wallet}/auto-top-up`)).consent.text).toBe(sentence);

    await api.post(`${wallet}/spends`, { amount: "20" });
    await page.reload();
    await expect(balanceOn(page)).toContainText("€60.00");
    await expect(section.getByRole("row", { name: "Completed" })).toContainText("€50.00");

    await api.post("/sandbox/payment-methods", { customerId, behaviour: "declines" });
    await api.post(`${wallet}/spends`, { amount: "55" });
    await page.reload();
    await expect(page.getByText("Your automatic top-up failed")).toBeVisible();
    await expect(page.getByText("We try again on")).toBeVisible();
    for (const failures of [2, 3]) {
      await api.post("/sandbox/clock", { advanceTo: (await api.get(`${wallet}/auto-top-up`)).heldBack.until });
      await expect.poll(async () => (await api.get(`${wallet}/auto-top-up`)).consecutiveFailures).toBe(failures);
    }

    await page.goto("about:blank");
    await page.context().clearCookies();
    await page.goto((await mailAbout(api, customerId, "paused")).url);
    await expect(page).toHaveURL(`${url}/portal?wallet=${walletId}`);
    await expect(page.getByText("Your automatic top-up is paused")).toBeInViewport();
    await expectNoOverflow(page);
    await expectAccessible(page);
    await press(page, "Add another card");
    await useTestCard(page, "succeeds");
    await expect(balanceOn(page)).toContainText("€55.00");
    await expect(page.getByText("Your automatic top-up is paused")).toBeHidden();
  },
);

test("a payment that the bank wants confirmed is confirmed from the portal, and the rule resumes", async ({
  page,
  api,
}) => {
  const { wallet } = await portalCustomer(page, api, { balance: "20", card: "needs_authentication" });
  await api.request("PUT", `${wallet}/auto-top-up`, { threshold: "10", amount: "300" });
  await api.post(`${wallet}/spends`, { amount: "15" });
  await page.goto("/portal");
  await expect(sectionOn(page)).toContainText("Set up by");

  await page.getByRole("link", { name: "Confirm the payment" }).click();
  await page.waitForURL("**/sandbox/pay/*", { waitUntil: "networkidle" });
  await press(page, "Approve the payment");
  await press(page.getByRole("dialog", { name: "Top-up complete" }), "Done");
  await expect(balanceOn(page)).toContainText("€305.00");
  await expect(sectionOn(page).getByText("On", { exact: true })).toBeVisible();
});

test("with no card and a low balance, a customer adds one, tops up at once, and later stops the rule", async ({
  page,
  api,
}) => {
  const { wallet } = await portalCustomer(page, api, { balance: "4" });
  await page.goto("/portal");
  await press(page, "Set it up");
  await page.getByLabel("What happens then").selectOption("bring it up to");
  await page.getByRole("checkbox").check();
  await press(page, "Continue to add a card");
  await useTestCard(page, "succeeds");

  await press(page, "Top up now");
  await press(page, "Pay €46.00");
  await press(page, "Done");
  await expect(balanceOn(page)).toContainText("€50.00");

  await choose(page, "More for the automatic top-up", "Switch off");
  await expect(sectionOn(page).getByText("Off", { exact: true })).toBeVisible();
  await choose(page, "More for the automatic top-up", "Remove");
  await confirm(page, "Remove automatic top-up");
  expect((await api.request("GET", `${wallet}/auto-top-up`)).status).toBe(404);

  await api.patch("/settings", { autoTopUps: false });
  try {
    await page.reload();
    await expect(button(page, "Top up")).toBeVisible();
    await expect(page.getByRole("table", { name: "History" })).toContainText("€46.00");
    await expect(sectionOn(page)).toHaveCount(0);
  } finally {
    await api.patch("/settings", { autoTopUps: true });
  }
});

test("a customer can stop a rule that staff set to charge their card", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { balance: "30", card: "succeeds" });
  await api.put(`${wallet}/auto-top-up`, { threshold: "10.00", amount: "500.00" });
  await page.goto("/portal");
  await choose(page, "More for the automatic top-up", "Switch off");
  await expect(sectionOn(page).getByText("Off", { exact: true })).toBeVisible();
  expect(await api.get(`${wallet}/auto-top-up`)).toMatchObject({ enabled: false, amount: "500.00" });
});
