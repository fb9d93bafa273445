import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/test";

test("the API reference lists the operations, has no serious fault of access, and asks nothing of another origin", async ({
  page,
  coffer,
}) => {
  const faults = [];
  page.on("request", (request) => new URL(request.url()).origin !== coffer.url && faults.push(request.url()));
  const { paths } = await (await page.request.get("/api/v1/openapi.json")).json();
  const { summary, tags } = Object.entries(paths).find(([path]) => path.endsWith("/spends"))[1].post;

  await page.goto("/api/v1/reference");
  const sidebar = page.getByRole("navigation", { name: "Sidebar" });
  await sidebar.getByText(tags[0], { exact: true }).click();
  await sidebar.getByRole("button", { name: `${summary} HTTP Method: POST`, exact: true }).click();
  await expect(page.getByRole("region", { name: summary }).getByText("/spends").first()).toBeVisible();
  await page.waitForLoadState("networkidle");
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const serious = (await axe.analyze()).violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(faults).toEqual([]);
});
