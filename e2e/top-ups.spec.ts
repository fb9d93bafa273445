import { openAdmin } from "./support/admin";
import { button, choose, confirm, figure, newWallet, pdfText } from "./support/money";
import { expect, test } from "./support/test";

const pdfLink = (page) => page.getByRole("link", { name: "PDF of" });

test("a prepayment charges the saved card once on a double click, and gives a receipt", async ({ page, api }) => {
  const wallet = await newWallet(api, { paid: "10", card: "succeeds" });
  await openAdmin(page, `${wallet.path}?tab=documents&documents.kind=receipt`);
  const dialog = await choose(page, "Add funds", "Initiate a prepayment");
  await page.getByLabel("Amount").fill("250");
  await expect(dialog).toContainText(/Visa ending in 4242.*Balance now€10\.00Balance after€260\.00/);
  await button(dialog, "Charge €250.00").dblclick();
  await expect(figure(page, "Balance")).toHaveText("€260.00");
  expect(await pdfText(page, pdfLink(page))).toMatch(/Receipt.*€250\.00/s);
  expect((await api.get(`/wallets/${wallet.id}/top-ups`)).items).toHaveLength(2);
});

test("a prepayment that is declined or must be confirmed says so, and adds nothing until it succeeds", async ({
  page,
  api,
}) => {
  const wallet = await newWallet(api, { card: "declines" });
  await openAdmin(page, wallet.path);
  async function prepay() {
    const dialog = await choose(page, "Add funds", "Initiate a prepayment");
    await page.getByLabel("Amount").fill("30");
    await button(dialog, "Charge €30.00").click();
    return dialog;
  }
  await expect(await prepay()).toContainText(/The payment failed.*Nothing was added/);
  await api.post("/sandbox/payment-methods", { customerId: wallet.customerId, behaviour: "needs_authentication" });
  await page.reload();
  await expect(await prepay()).toContainText(/The customer must confirm this payment.*http/);
  expect((await wallet.read()).balance).toBe("0.00");

  await page.getByRole("link", { name: "See the top-up" }).click();
  await choose(page, "Play the provider", "The payment succeeds");
  await expect(figure(page, "Still available")).toHaveText("€30.00");
});

test("an offline payment is recorded once though its answer is lost, with its details and document", async ({
  page,
  api,
}) => {
  const wallet = await newWallet(api);
  await api.post("/bank-accounts", { name: "Sample euros", currency: "EUR" });
  await api.post("/bank-accounts", { name: "Sample pounds", currency: "GBP" });
  await openAdmin(page, `${wallet.path}?tab=top-ups`);
  const dialog = await choose(page, "Add funds", "Record an offline payment");
  await page.getByLabel("Amount").fill("500");
  await page.getByLabel("Received on").fill("2024-03-05");
  await page.getByLabel("Bank account").selectOption({ label: "Sample euros" });
  await expect(page.getByLabel("Bank account")).not.toContainText("Sample pounds");
  await dialog.getByLabel("Reference").fill("SAMPLE-77");
  await page.getByLabel("Internal comment").fill("Seen on the statement");
  await page.route("**/admin.topUps.create", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(dialog, "Record €500.00").click();
  await expect(dialog).toContainText("The server did not answer.");
  await confirm(page, "Record €500.00");
  expect((await wallet.read()).balance).toBe("500.00");

  await page.getByRole("link", { name: "SAMPLE-77" }).click();
  await expect(figure(page, "Received on")).toHaveText("Mar 5, 2024");
  await expect(figure(page, "Bank account")).toHaveText("Sample euros");
  await expect(figure(page, "Internal comment")).toHaveText("Seen on the statement");
  const text = await pdfText(page, pdfLink(page));
  expect(text).toMatch(/Payment advance.*SAMPLE-77.*€500\.00/s);
  expect(text).not.toContain("Seen on the statement");
});

test("free funds come with a credit note, issued at once or from a draft", async ({ page, api }) => {
  const wallet = await newWallet(api);
  await openAdmin(page, `${wallet.path}?tab=documents`);
  await choose(page, "Add funds", "Add free funds");
  await page.getByLabel("Amount").fill("20");
  await confirm(page, "Add €20.00");
  await expect(page.getByRole("row", { name: "€20.00" })).toContainText(/Credit noteCN-\d+.*Issued/);

  await choose(page, "Add funds", "Add free funds");
  await page.getByLabel("Amount").fill("5");
  await page.getByLabel("Keep the credit note as a draft").check();
  await confirm(page, "Add €5.00");
  await expect(figure(page, "Free credit")).toHaveText("€25.00");
  const draft = page.getByRole("row", { name: "€5.00" });
  await expect(draft).toContainText(/No number.*Draft/);
  await button(draft, "Issue").click();
  await confirm(page, "Issue credit note");
  await expect(draft).toContainText(/CN-\d+.*Issued/);

  await page.goto(`/admin/documents?search=${wallet.name}`);
  await expect(page.getByRole("row", { name: wallet.name })).toHaveCount(2);
});

test("a PDF is for staff who are signed in", async ({ page, api }) => {
  const { documentId } = await (await newWallet(api)).topUp("offline", "1");
  await page.goto(`/admin/documents/${documentId}/pdf`);
  await expect(page).toHaveURL(/\/sign-in/);
});

test("a revert shows what it draws on, and is refused once the balance is too low", async ({ page, api }) => {
  const wallet = await newWallet(api, { card: "succeeds" });
  const gift = await wallet.topUp("free", "30");
  const payment = await wallet.topUp("charge", "100");
  await api.post(`/wallets/${wallet.id}/spends`, { amount: "10" });
  await openAdmin(page, `/admin/top-ups/${gift.id}`);
  await expect(figure(page, "Spent")).toHaveText("€10.00");
  await button(page, "Revert").click();
  await expect(figure(page, "Taken from paid credit")).toHaveText("€10.00");
  await expect(page.getByRole("dialog")).toContainText("Balance now€120.00Balance after€90.00");
  await page.getByLabel("Reason").fill("Wrong customer");
  await confirm(page, "Revert €30.00");
  await expect(figure(page, "Reverted because")).toHaveText("Wrong customer");
  await expect(page.getByRole("region", { name: "Documents" })).toContainText("Credit note Void");

  await page.goto(`/admin/top-ups/${payment.id}`);
  await button(page, "Revert").click();
  await expect(page.getByRole("dialog")).toContainText("This needs €100.00, but only €90.00 is available.");
  await expect(button(page, "Revert €100.00")).toBeDisabled();
  expect((await wallet.read()).balance).toBe("90.00");
});

test("a card payment can be refunded as it is reverted", async ({ page, api }) => {
  const wallet = await newWallet(api, { card: "succeeds" });
  await openAdmin(page, `/admin/top-ups/${(await wallet.topUp("charge", "40")).id}`);
  await button(page, "Revert").click();
  await page.getByLabel("Reason").fill("Asked for it");
  await page.getByLabel("Refund the payment too").check();
  await confirm(page, "Revert and refund €40.00");
  await expect(page.getByRole("region", { name: "Refunds and disputes" })).toContainText(/Refunded.*€40\.00/);
  expect((await wallet.read()).balance).toBe("0.00");
});

test("an advance is unsettled until it is settled or cancelled", async ({ page, api }) => {
  const wallet = await newWallet(api);
  await wallet.topUp("advance", "70");
  await openAdmin(page, wallet.path);
  await choose(page, "Add funds", "Advance funds");
  await page.getByLabel("Amount").fill("900");
  await confirm(page, "Advance €900.00");
  await expect(figure(page, "Balance")).toHaveText("€970.00");

  await page.goto(`/admin/top-ups?tab=unsettled&unsettled.search=${wallet.name}`);
  const row = page.getByRole("row", { name: "€900.00" });
  await button(row, "Settle").click();
  await confirm(page, "Settle €900.00");
  await expect(row).toBeHidden();
  await page.getByRole("link", { name: wallet.name }).click();
  await button(page, "Cancel the advance").click();
  await expect(page.getByRole("dialog")).toContainText("Balance after€900.00");
  await confirm(page, "Cancel the €70.00 advance");
  expect((await api.get(`/wallets/${wallet.id}/top-ups`)).items).toMatchObject([
    { status: "completed", document: { kind: "payment_advance" } },
    { status: "cancelled" },
  ]);
});

test("the filters on top-ups live in the address", async ({ page, api }) => {
  const wallet = await newWallet(api, { paid: "11", card: "declines" });
  await api.post("/wallets", { customerId: wallet.customerId, currency: "USD" });
  await wallet.topUp("free", "12");
  await wallet.topUp("charge", "13");
  await openAdmin(page, `/admin/top-ups?search=${wallet.name}`);
  const rows = page.getByRole("row", { name: wallet.name });
  await expect(rows).toHaveCount(3);
  await page.getByLabel("Status").selectOption("Completed");
  await expect(rows).toHaveText([/€12\.00/, /€11\.00/]);
  await page.getByLabel("Method").selectOption("Free funds");
  await page.getByLabel("Currency").selectOption("EUR");
  await expect(page).toHaveURL(/status=completed&method=free&currency=EUR/);
  await page.reload();
  await expect(rows).toHaveText([/€12\.00/]);
  await page.getByLabel("To", { exact: true }).fill("2001-01-01");
  await expect(page.getByText("Nothing matches")).toBeVisible();
});

test.describe("in Japanese", () => {
  test.use({ locale: "ja-JP" });

  test("a refusal's amounts and a page's days are written as the reader writes them", async ({ page, api }) => {
    const wallet = await newWallet(api, { currency: "JPY" });
    const { id } = await wallet.topUp("offline", "12000", { receivedOn: "2024-03-05" });
    await api.post(`/wallets/${wallet.id}/spends`, { amount: "500" });
    await openAdmin(page, `/admin/top-ups/${id}`);
    await expect(figure(page, "Received on")).toHaveText("2024/03/05");
    await button(page, "Revert").click();
    await expect(page.getByRole("dialog")).toContainText("This needs ￥12,000, but only ￥11,500 is available.");
  });
});
