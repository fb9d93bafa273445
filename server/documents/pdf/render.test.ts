import fc from "fast-check";
import { getDocumentProxy } from "unpdf";
import { expect, test } from "vitest";
import { CURRENCIES, displayMoney } from "@/server/kit/currency";
import { printedNotation } from "./notation";
import { renderPdf } from "./render";
import { canPrint } from "./runs";
import { PAGE } from "./theme";

const party = (name) => ({ name, email: null, address: null, taxId: null });
const line = (description, amount = "100.00", taxAmount = "0.00") => ({ description, amount, taxAmount });

const RECEIPT = {
  kind: "receipt",
  status: "issued",
  number: "RCT-000042",
  issuedOn: "2026-03-01",
  voidedOn: null,
  seller: {
    name: "Sample Seller",
    email: "billing@example.com",
    address: "1 Sample Street\nSampleton",
    taxId: "XX123",
  },
  buyer: party("Sample Buyer"),
  letterhead: { color: null, logo: null },
  notation: printedNotation(null),
  currency: "EUR",
  lines: [line("Wallet top-up")],
  total: "100.00",
  details: [{ label: "Reference", value: "Order 7" }],
  payments: [],
  amountDue: null,
  note: null,
  sandbox: false,
};

async function print(changes) {
  const pdf = await getDocumentProxy(new Uint8Array(await renderPdf({ ...RECEIPT, ...changes })));
  const items = await Promise.all(
    Array.from(
      { length: pdf.numPages },
      async (_, index) => (await (await pdf.getPage(index + 1)).getTextContent()).items,
    ),
  );
  const pages = items.map((page) =>
    page
      .map((item) => item.str + (item.hasEOL ? " " : ""))
      .join("")
      .replace(/\s+/g, " "),
  );
  return { pages, text: pages.join(" "), items };
}

function expectTidy({ items }) {
  for (const page of items) {
    const boxes = page
      .filter((item) => item.str.trim())
      .map(({ str, width, transform: [, , , , x, y] }) => ({ str, left: x, right: x + width, y }));
    const outside = boxes.filter((box) => box.left < PAGE.left - 1 || box.right > PAGE.right + 1 || box.y < 30);
    const overlapping = boxes.filter((a) =>
      boxes.some((b) => a !== b && Math.abs(a.y - b.y) < 5 && a.left < b.right - 1 && b.left < a.right - 1),
    );
    expect({ outside, overlapping }).toEqual({ outside: [], overlapping: [] });
  }
}

test("a receipt names its number, date, parties and amount, and nothing that does not apply", async () => {
  const { text } = await print({ note: "Thank you." });
  for (const fact of ["RCT-000042", "1 March 2026", "Sample Buyer", "Sampleton", "Tax ID XX123", "Order 7"]) {
    expect(text).toContain(fact);
  }
  expect(text).toMatch(/€100\.00 paid.*Total €100\.00.*Thank you\..*Page 1 of 1/);
  expect(text).not.toMatch(/subtotal|amount due|draft|void|sandbox/i);
});

test("an invoice shows its tax, each payment and what is left", async () => {
  const { text } = await print({
    kind: "invoice",
    lines: [line("Seats", "100.00", "19.00"), line("Storage", "10.00", "0.70")],
    total: "129.70",
    amountDue: "9.70",
    payments: [
      { label: "Wallet", paidOn: "2026-03-01", amount: "70.00" },
      { label: "Visa 4242", paidOn: "2026-03-02", amount: "50.00" },
    ],
  });
  expect(text).toContain("€9.70 due");
  expect(text).toContain("Description Amount Tax Total Seats €100.00 €19.00 €119.00");
  expect(text).toContain("Subtotal €110.00 Tax €19.70 Total €129.70 Amount paid €120.00 Amount due €9.70");
  expect(text).toContain("Wallet 1 March 2026 €70.00 Visa 4242 2 March 2026 €50.00");
});

test("an invoice with nothing due reads as paid", async () => {
  expect((await print({ kind: "invoice", amountDue: "0.00" })).text).toContain("€100.00 paid");
});

test("every page of a draft, a void and a sandbox document is marked", async () => {
  const lines = Array.from({ length: 40 }, () => line("Credit"));
  const draft = await print({ kind: "credit_note", status: "draft", number: null, issuedOn: null, lines });
  const voided = await print({ kind: "invoice", status: "void", voidedOn: "2026-04-02", amountDue: "0.00", lines });
  const sandbox = await print({ sandbox: true, lines });
  expect(draft.pages).toEqual([expect.stringContaining("DRAFT"), expect.stringContaining("DRAFT")]);
  expect(voided.pages).toEqual([expect.stringContaining("voided on 2 April 2026"), expect.stringContaining("VOID")]);
  expect(voided.text).not.toContain("paid");
  expect(sandbox.pages[1]).toContain("no real money moved");
});

test.each([
  "Nguyễn Thị Hồng Nhung",
  "Zażółć gęślą jaźń",
  "Ελληνικά Δείγματα",
  "Образец Їжак",
  "样本贸易有限公司",
  "臺灣範例貿易股份有限公司",
  "見本髙﨑𠮷サンプルかぶしき",
  "주식회사 견본",
  "Aß Ωя 样臺 のカ 한",
  "(x) Tj \\ <b>&amp;",
])("%s prints as written, in bold and in plain type", async (name) => {
  const { text } = await print({ buyer: party(name), lines: [line(name)] });
  expect(text.split(name)).toHaveLength(3);
});

test("every Latin, Greek and Cyrillic letter in common use reads back as itself", async () => {
  const ranges = [
    [0xc0, 0x17e],
    [0x1ea0, 0x1ef9],
    [0x391, 0x3a1],
    [0x3a3, 0x3ce],
    [0x400, 0x45f],
  ];
  const letters = ranges
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
    )
    .filter((letter) => letter.normalize("NFKC") === letter);
  const { text } = await print({ note: letters.join(" ") });
  expect(letters.filter((letter) => !text.includes(letter))).toEqual([]);
});

test("letters that an earlier document used only under an accent still read back", async () => {
  await print({ buyer: party("ŹŴĴ") });
  expect((await print({ buyer: party("ZWJ") })).text).toContain("ZWJ");
});

test("separate accents are joined, invisible marks dropped, and a missing glyph is a replacement sign", async () => {
  const { text } = await print({ buyer: party("Vie\u0323\u0302t\u202E\tא 🦊 end") });
  expect(text).toContain("Việt \uFFFD \uFFFD end");
});

test("the sign of every currency prints", async () => {
  const amounts = CURRENCIES.map(({ code }) => displayMoney("-1234", code));
  const { text } = await print({ lines: amounts.map((amount) => line(amount)) });
  expect(amounts.filter((amount) => !text.includes(amount.replace(/\s/g, " ")))).toEqual([]);
});

test.each([
  ["de-DE", "1. März 2026", "1.234,50 €"],
  ["fr-FR", "1 mars 2026", "1 234,50 €"],
  ["ja-JP", "2026年3月1日", "€1,234.50"],
  ["ar-EG", "2026-03-01", "1,234.50 €"],
  ["th-TH", "2026-03-01", "€1,234.50"],
])("%s writes %s and %s", async (locale, day, sum) => {
  const { text } = await print({ notation: printedNotation(locale), total: "1234.50" });
  expect(text).toContain(`Date of issue ${day}`);
  expect(text).toContain(`${sum} paid`);
});

test("whatever the locale, signs and months have glyphs and digits are Latin", () => {
  for (const locale of ["ar-AE", "fa-IR", "he-IL", "hi-IN", "bn-BD", "ko-KR", "de-CH", "uk-UA", "zh-TW", "my-MM"]) {
    const { money, day, shortDay, month } = printedNotation(locale);
    const days = [day, shortDay, month].map((write) => write("2026-03-01"));
    const sums = CURRENCIES.map(({ code }) => money("-1234", code));
    expect([...days, ...sums].filter((text) => !canPrint(text) || !/26|234/.test(text))).toEqual([]);
  }
});

test("500 lines run over numbered pages, each under the table's head", async () => {
  const printed = await print({ lines: Array.from({ length: 500 }, (_, index) => line(`Item ${index}.`)) });
  expect(printed.text.match(/Item \d+\./g)).toEqual(Array.from({ length: 500 }, (_, index) => `Item ${index}.`));
  printed.pages.forEach((page, index) => {
    expect(page).toContain(`Page ${index + 1} of ${printed.pages.length}`);
    expect(page.includes("Description Amount")).toBe(page.includes("Item "));
  });
  expectTidy(printed);
});

test("the longest names, words and amounts are whole, within the margins and clear of each other", async () => {
  const amount = "999999999999.123456789012345678";
  const printed = await print({
    kind: "invoice",
    currency: "CHF",
    seller: { ...party("Ж".repeat(200)), address: "a\n".repeat(250) },
    buyer: party("漢".repeat(200)),
    lines: [line("Q".repeat(2000), amount, amount)],
    total: amount,
    amountDue: amount,
    details: [{ label: "Reference", value: "Z".repeat(140) }],
    payments: [{ label: "Y".repeat(200), paidOn: "2026-09-30", amount }],
    note: "Ω".repeat(2000),
  });
  const counts = [..."Ж漢QZYΩ"].map((letter) => printed.text.split(letter).length - 1);
  expect(counts).toEqual([200, 200, 2000, 140, 200, 2000]);
  expect(printed.text).toContain("Total CHF 999,999,999,999.123456789012345678");
  expectTidy(printed);
});

test("no text makes printing fail", async () => {
  const unit = fc.oneof(
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
    ...[
      [0x20, 0x52f],
      [0x300, 0x36f],
      [0x900, 0x97f],
      [0x1100, 0x11ff],
      [0x1ab0, 0x2bff],
      [0x3000, 0x30ff],
      [0xd800, 0xd801],
    ].map(([min, max]) => fc.integer({ min, max }).map((point) => String.fromCodePoint(point))),
  );
  const texts = fc.sample(fc.string({ unit, maxLength: 60, size: "max" }), { numRuns: 500, seed: 1 });
  const { text } = await print({ seller: party(texts.join("").slice(0, 200)), lines: texts.map((each) => line(each)) });
  expect(text).toContain("Total €100.00");
});
