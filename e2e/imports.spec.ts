import { readFile } from "node:fs/promises";
import { workbookOf } from "@/testing/workbooks";
import { expectAccessible, openAdmin } from "./support/admin";
import { button, figure } from "./support/money";
import { expect, test } from "./support/test";

test("a file of customers becomes balances, and the same rows in a workbook do not run again", async ({
  page,
  api,
}) => {
  const card = page.getByRole("region", { name: "Customers and opening balances" });
  const send = async (name, contents) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(card, "Choose a file").click()]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
  };
  await openAdmin(page, "/admin/imports");
  const [template] = await Promise.all([
    page.waitForEvent("download"),
    card.getByRole("link", { name: "Template" }).click(),
  ]);
  expect(await readFile(await template.path(), "utf8")).toContain("Name,External id,Email");

  const header = ["Name", "External id", "Paid balance", "Free balance", "Segment"];
  const rows = ["Sample Bakery;S-1;1.500;20;Food", "Sample Garage;S-2;75;;Cars", "Sample Florist;S-3;tbc;;Shops"];
  await send("customers.csv", [header.join(";"), ...rows].join("\r\n"));
  await expect(page.getByText('the mark in "1.500"')).toBeVisible();
  await expectAccessible(page);
  await button(page, "Decimal comma: 1.234,50").click();
  await button(page, "It is in EUR").click();
  await expect(page.getByRole("table", { name: "Rows with errors" })).toContainText(
    '4Sample Florist"tbc" is not an amount.',
  );
  await expect(figure(page, "Paid, EUR")).toHaveText("€1,575.00");
  await expect(button(page, "Import 2 rows")).toBeDisabled();
  await page.getByLabel("Skip 1 row").check();
  await expectAccessible(page);
  await button(page, "Import 2 rows").dblclick();
  await expect(page.getByText("2 of 2 rows done, 1 skipped.")).toBeVisible();
  await expect(page.getByRole("link", { name: "Sample Garage" })).toBeVisible();

  await page.goto("/admin/imports");
  const mended = [
    header,
    ["Sample Bakery", "S-1", 1500, 20],
    ["Sample Garage", "S-2", 75],
    ["Sample Florist", "S-3", 9.5],
  ];
  await send("customers.xlsx", workbookOf({ Customers: mended }));
  await button(page, "It is in EUR").click();
  await expect(page.getByRole("heading", { name: "2 rows imported before" })).toBeVisible();
  await expect(page.getByText("An earlier import already ran 2 rows of this file.")).toBeVisible();
  await expect(button(page, "Import 1 row")).toBeDisabled();
  await page.getByLabel("Skip them").check();
  await expectAccessible(page);
  await button(page, "Import 1 row").click();
  await expect(page.getByText("1 of 1 row done, 2 skipped.")).toBeVisible();

  const balances = [];
  for (const search of ["Sample Bakery", "Sample Garage", "Sample Florist"]) {
    for (const { id } of (await api.get(`/customers?search=${search}`)).items)
      balances.push((await api.get(`/wallets?customerId=${id}`)).items[0].balance);
  }
  expect(balances).toEqual(["1520.00", "75.00", "9.50"]);
});
