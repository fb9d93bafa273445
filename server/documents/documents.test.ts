import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { api } from "@/testing/api";
import { asCustomer, invoiceFor, times, topUp, walletWith } from "@/testing/wallets";

async function textOf({ documentId }) {
  const { text } = await extractText(new Uint8Array(await api.get(`/documents/${documentId}/pdf`)), {
    mergePages: true,
  });
  return text;
}

test("numbers have no gap, through races, refusals, drafts and voids", async () => {
  const wallets = await times(4, () => walletWith());
  const made = await times(12, (index) => topUp(wallets[index % 4], "free", "1.00", { draft: index % 3 === 0 }));
  await expect(topUp(wallets[0], "free", "0.001")).rejects.toThrow("422");
  for (const top of made.slice(0, 2)) await api.post(`/top-ups/${top.id}/revert`, { reason: "A mistake" });
  await api.post(`/documents/${made[3].documentId}/issue`);
  const numbers = (await api.get("/documents?kind=credit_note")).items.flatMap((document) => document.number ?? []);
  expect(numbers.sort()).toEqual(Array.from({ length: 9 }, (_, index) => `CN-00000${index + 1}`));
});

test("an issued document keeps the names it was issued with, and shows no internal comment", async () => {
  const wallet = await walletWith();
  const rename = (name) => api.patch(`/customers/${wallet.customerId}`, { name });
  await rename("Δείγμα Пример 見本 견본");
  const [issued, draft] = [
    await topUp(wallet, "offline", "5.00", { reference: "R-77", comment: "SECRET" }),
    await topUp(wallet, "free", "5.00", { draft: true }),
  ];
  await rename("Renamed Ltd");
  const text = await textOf(issued);
  for (const part of ["Δείγμα", "Пример", "見本", "견본", "R-77", issued.document.number, "€5.00"])
    expect(text).toContain(part);
  expect(text).not.toMatch(/Renamed|SECRET/);
  expect(await textOf(draft)).toMatch(/Renamed Ltd/);
  expect((await (await asCustomer(wallet)).refused("GET", `/documents/${draft.documentId}/pdf`)).status).toBe(404);
});

test("an invoice shows each payment source", async () => {
  const text = await textOf(await invoiceFor(await walletWith("30.00", { card: "succeeds" }), "50.00"));
  expect(text).toMatch(/Wallet.*€30\.00.*Visa ending in 4242.*€20\.00/s);
});

test("a document is written in its customer's locale or else the company's, and keeps the one it was issued with", async () => {
  const wallet = await walletWith();
  const setLocale = (locale) => api.patch(`/customers/${wallet.customerId}`, { locale });
  const invoice = (draft) => invoiceFor(wallet, "1234.50", { dueOn: "2090-03-26", draft });
  const [standard, draft] = [await invoice(false), await invoice(true)];
  await api.patch("/settings", { locale: "en-US" });
  const american = await invoice(false);
  expect((await setLocale("de_de")).locale).toBe("de-DE");
  const german = await invoice(false);
  await setLocale("ja-JP");
  await api.patch("/settings", { locale: null });
  expect(await textOf(standard)).toMatch(/26 March 2090.*€1,234\.50/s);
  expect(await textOf(american)).toMatch(/March 26, 2090.*€1,234\.50/s);
  expect(await textOf(german)).toMatch(/26\. März 2090.*1\.234,50\s€/s);
  expect(await textOf(draft)).toMatch(/2090\s?年\s?3\s?月/);
  for (const unknown of ["German", "xx-XX", "de-", ""]) await expect(setLocale(unknown)).rejects.toThrow("422: locale");
});

test("a statement is written in its customer's locale", async () => {
  const wallet = await walletWith("1234.50");
  await api.patch(`/customers/${wallet.customerId}`, { locale: "de-DE" });
  const pdf = await api.get(`/wallets/${wallet.id}/statement?from=2020-03-26`);
  const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  expect(text).toMatch(/26\. März 2020 to.*\d\d\.\d\d\.\d{4} .*\+1\.234,50\s€/s);
});
