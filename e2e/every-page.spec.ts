import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { expectAccessible, joinAs, mutate } from "./support/admin";
import { apiClient } from "./support/api";
import { button, confirm } from "./support/money";
import { expect, test } from "./support/own-servers";
import { ADMIN, API_KEY } from "./support/test";

const ROUTES = readdirSync("app", { recursive: true })
  .filter((file) => /^admin\/.*page\.tsx$/.test(file))
  .map((file) => `/${dirname(file)}`);

const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*";
const IN_ENGLISH = new RegExp(`€\\d.*|\\d,\\d{3} .*|\\b${MONTH} \\d\\d?\\b.*|\\d ${MONTH} \\d{4}|\\d [AP]M`, "g");
// These show what customers are sent, in the locale that it is sent in.
const FOR_CUSTOMERS = ["/admin/sandbox", "/admin/settings"];

test.use({ locale: "de-DE" });

/** A record for each route that takes an id. The sample data has no request for approval and no import. */
async function recordsFor(api, page, clerk) {
  const first = async (path: string) => (await api.get(path)).items[0];
  const customer = await first("/customers?externalId=sample-freight");
  const walletId = customer.wallets[0].id;
  await api.patch("/settings", { approvalThresholds: { EUR: "5000" } });
  await joinAs("finance", clerk, page);
  const approval = await mutate(clerk, "admin.approvals.requestTopUp", { walletId, method: "free", amount: "6000" });
  const upload = await page.request.post("/api/uploads/import?kind=customers&currency=EUR", {
    data: "Name,Paid balance\nSample,1200",
  });
  return {
    "/admin/approvals/[id]": approval.id,
    "/admin/bank/[id]": (await first("/bank-accounts")).id,
    "/admin/customers/[id]": customer.id,
    "/admin/imports/[id]": (await upload.json()).id,
    "/admin/invoices/[id]": (await first("/invoices?status=open")).id,
    "/admin/invoices/[id]/edit": (await first("/invoices?status=draft")).id,
    "/admin/top-ups/[id]": (await first("/top-ups?method=advance")).id,
    "/admin/wallets/[id]": walletId,
  };
}

test("on sample data, every page and tab of the admin is accessible and in the reader's locale", async ({
  browser,
  start,
}) => {
  test.setTimeout(400_000);
  const { url, output } = await start({ COFFER_API_KEY: API_KEY });
  const newPage = async () => (await browser.newContext({ baseURL: url })).newPage();
  const [page, clerk] = [await newPage(), await newPage()];
  await mutate(
    page,
    "auth.setUp",
    {
      ...{ token: /setup\?token=(\S+)/.exec(output)[1], name: "Sample Admin", ...ADMIN, sampleData: true },
      ...{ company: { name: "Sample Company" }, timeZone: "UTC", defaultCurrency: "EUR" },
    },
    { timeout: 90_000 },
  );
  const records = await recordsFor(apiClient(url, API_KEY), page, clerk);
  expect(ROUTES.filter((route) => route.includes("[")).sort()).toEqual(Object.keys(records));

  const main = page.getByRole("main");
  async function inspect(route: string, part?: string) {
    await expect(main.getByRole("heading", { level: 1 })).toBeVisible();
    await expectAccessible(page, part);
    const text = await main.innerText();
    expect(text).not.toMatch(/could not be loaded|Not found/);
    if (!FOR_CUSTOMERS.includes(route)) expect(text.match(IN_ENGLISH), page.url()).toBeNull();
  }
  for (const route of ROUTES) {
    await page.goto(route.replace("[id]", records[route]));
    await inspect(route);
    for (const tab of (await page.getByRole("tab").all()).slice(1)) {
      await tab.click();
      await inspect(route, "[role=tabpanel]");
    }
  }

  await page.goto(`/admin/bank/${records["/admin/bank/[id]"]}`);
  await expect(main).toContainText(/2 sure matches, for 1\.400,00\s€/);
  await page.goto(`/admin/top-ups/${records["/admin/top-ups/[id]"]}`);
  await button(page, "Settle").click();
  await confirm(page, "Settle 1.000,00 €");
  await expect(page.getByText("Settled 1.000,00 €")).toBeVisible();
  await page.goto("/admin/audit");
  await expect(main).toContainText(/Settled an advance of 1\.000,00\s€/);
});
