import { drawing } from "@/testing/images";
import { startStripeDouble } from "@/testing/stripe-double/server";
import { expectAccessible } from "./support/admin";
import { apiClient } from "./support/api";
import { test } from "./support/own-servers";
import { balanceOn, portalCustomer, press } from "./support/portal";
import { ADMIN, API_KEY, expect, UNATTENDED } from "./support/test";

test.use({ locale: "de-DE" });

const YELLOW = "rgb(255, 212, 0)";

test("a live installation's pages wear its logo and colour, in the reader's locale, and say when to try again", async ({
  page,
  start,
}) => {
  const stripe = await startStripeDouble("sk_test_sample");
  const { url } = await start({
    ...UNATTENDED,
    ...{ COFFER_PAYMENTS: "stripe", STRIPE_SECRET_KEY: "sk_test_sample", STRIPE_WEBHOOK_SECRET: "whsec_sample" },
    COFFER_STRIPE_TEST_PORT: `${stripe.port}`,
  });
  const api = apiClient(url, API_KEY);
  const call = (path, data) => page.request.post(`${url}/api/trpc/${path}`, { data });
  async function expectLook() {
    await expect(page.getByRole("img", { name: "Coffer" })).toHaveJSProperty("naturalWidth", 100);
    await expect(page.locator("link[rel=icon]")).toHaveAttribute("href", /%23ffd400/);
    await expectAccessible(page);
  }

  try {
    await call("auth.signIn", ADMIN);
    await page.goto(`${url}/admin/settings`);
    await page.getByLabel("Colour", { exact: true }).fill("FFD400");
    await expect(page.getByRole("figure").getByText("Top up").first()).toHaveCSS("background-color", YELLOW);
    await press(page, "Save colour");
    const buffer = await drawing(100, 30, '<ellipse cx="50" cy="15" rx="50" ry="15"/>').png().toBuffer();
    await page.locator("input[type=file]").setInputFiles({ name: "logo.jpg", mimeType: "image/jpeg", buffer });
    await expect(page.getByRole("figure").getByRole("img").last()).toHaveCSS("background-color", "rgb(255, 255, 255)");

    await page.goto(`${url}/portal`);
    await expectLook();

    await api.patch("/settings", { portalTopUps: true });
    const { customerId, wallet } = await portalCustomer(page, api, { balance: "234.50" });
    const setup = await api.post(`/customers/${customerId}/payment-method-setups`);
    stripe.completePage(setup.actionUrl, "needs_authentication");
    await page.request.get(`${url}/pay/return/${setup.id}`);
    await page.goto((await api.post(`${wallet}/top-ups`, { method: "charge", amount: "20" })).actionUrl);
    await expect(page.getByRole("button", { name: "Confirm 20,00 €" })).toHaveCSS("background-color", YELLOW);
    await expectLook();

    for (let tries = 0; tries < 10; tries++) await call("portal.paymentMethods.startSetup", { customerId });
    const refused = await call("portal.paymentMethods.startSetup", { customerId });
    expect([refused.status(), Number(refused.headers()["retry-after"]) > 3000]).toEqual([429, true]);
    await page.goto(`${url}/portal`);
    await expect(balanceOn(page)).toContainText("234,50 €");
    await press(page, "Top up");
    await press(page, "10 €");
    await press(page, "Pay 10,00 €");
    await expect(page.getByRole("dialog")).toContainText(/Too many payments .* Try again in \d+ minutes\./);
    await expectAccessible(page);
  } finally {
    await stripe.stop();
  }
});
