import AxeBuilder from "@axe-core/playwright";
import { newWallet } from "./support/money";
import { API_KEY, expect, test } from "./support/test";

async function expectNoSeriousFault(page, part: string) {
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .include(part);
  const serious = (await axe.analyze()).violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("the API reference lists and sends a spend, has no serious fault of access, and asks nothing of another origin", async ({
  page,
  coffer,
  api,
}) => {
  const faults = [];
  page.on("request", (request) => new URL(request.url()).origin !== coffer.url && faults.push(request.url()));
  const { paths } = await (await page.request.get("/api/v1/openapi.json")).json();
  const { summary, tags } = Object.entries(paths).find(([path]) => path.endsWith("/spends"))[1].post;
  const wallet = await newWallet(api, { paid: "5" });

  await page.goto("/api/v1/reference");
  const sidebar = page.getByRole("navigation", { name: "Sidebar" });
  await sidebar.getByText(tags[0], { exact: true }).click();
  await sidebar.getByRole("button", { name: `${summary} HTTP Method: POST`, exact: true }).click();
  await expect(page.getByRole("region", { name: summary }).getByText("/spends").first()).toBeVisible();
  await page.waitForLoadState("networkidle");
  await expectNoSeriousFault(page, "html");

  await page.getByRole("button", { name: "Test Request (post /wallets/{walletId}/spends)" }).click();
  const client = page.getByRole("dialog");
  await client.getByRole("textbox", { name: "Bearer Token" }).fill(API_KEY);
  await client.getByRole("region", { name: "Variables" }).getByRole("textbox", { name: "Value" }).fill(wallet.id);
  // The viewer takes in what is typed after a pause, and fades its answer in.
  await expect(async () => {
    await client.getByRole("button", { name: "Send post request" }).click();
    await expect(client).toContainText('"amount": "-0.000135"', { timeout: 3000 });
  }).toPass({ timeout: 30_000 });
  await expect(() => expectNoSeriousFault(page, "[role=dialog]")).toPass({ timeout: 20_000 });
  expect(faults).toEqual([]);
});
