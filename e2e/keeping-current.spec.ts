import { openAdmin } from "./support/admin";
import { figure, newWallet } from "./support/money";
import { balanceOn, portalCustomer } from "./support/portal";
import { expect, test } from "./support/test";

/** Has the rule start a debit of 50.00 on a balance of 5.00, and gives the means to land it. */
async function startRule(api, walletId) {
  const wallet = `/wallets/${walletId}`;
  await api.put(`${wallet}/auto-top-up`, { threshold: "10", amount: "50" });
  await api.post(`${wallet}/spends`, { amount: "25" });
  const newest = async () => (await api.get(`${wallet}/top-ups`)).items[0];
  await expect.poll(newest).toMatchObject({ status: "pending", paymentMethodLabel: expect.any(String) });
  const { id } = await newest();
  return () => api.post(`/sandbox/top-ups/${id}/events`, { type: "succeeded" });
}

/** The payment ends after the page has its balance, and before it first asks whether one is under way. */
const landBefore = (page, procedure, land) =>
  page.route(
    ({ pathname }) => pathname.includes(procedure),
    (route) => land().then(() => route.continue()),
    { times: 1 },
  );

test("an automatic top-up that lands while the portal loads shows in the balance", async ({ page, api }) => {
  const { walletId } = await portalCustomer(page, api, { balance: "30", card: "delayed" });
  await landBefore(page, "portal.autoTopUp.list", await startRule(api, walletId));
  await page.goto("/portal");
  await expect(balanceOn(page)).toContainText("€55.00");
});

test("a debit that lands while the portal loads shows in the balance", async ({ page, api }) => {
  const { wallet } = await portalCustomer(page, api, { card: "delayed" });
  const { id } = await api.post(`${wallet}/top-ups`, { method: "charge", amount: "40" });
  await landBefore(page, "portal.topUps.list", () => api.post(`/sandbox/top-ups/${id}/events`, { type: "succeeded" }));
  await page.goto("/portal");
  await expect(balanceOn(page)).toContainText("€40.00");
});

test("an automatic top-up that lands while the admin loads shows in the balance", async ({ page, api }) => {
  const wallet = await newWallet(api, { paid: "30", card: "delayed" });
  await landBefore(page, "admin.autoTopUp.list", await startRule(api, wallet.id));
  await openAdmin(page, wallet.path);
  await expect(figure(page, "Balance")).toHaveText("€55.00");
});
