import fc from "fast-check";
import { expect, test } from "vitest";
import { api } from "@/testing/api";
import { camtOf, csvOf, mt940Of, SAMPLE_IBAN, WRITERS } from "@/testing/statement-files";
import { bankAccount, importFile, linesOf, statementsOf } from "@/testing/statements";
import { times, walletWith } from "@/testing/wallets";

const day = "2024-03-01";
const coffee = { day, amount: "4.50", name: "Sample Café", text: "Top-up" };
const amountsOn = async (account) => (await linesOf(account)).map((line) => line.amount);
const refusal = (account, file, query) => api.refused("POST", statementsOf(account, query), file);

test.each(Object.entries(WRITERS))(
  "%s: two payments that look the same both import, and the same file again adds none",
  async (format, write) => {
    const account = await bankAccount({ iban: SAMPLE_IBAN });
    expect(await importFile(account, write([coffee, coffee]))).toMatchObject({ format, imported: 2, duplicates: 0 });
    expect(await importFile(account, write([coffee, coffee]))).toMatchObject({ imported: 0, duplicates: 2 });
    expect(await importFile(account, write([coffee, coffee, coffee]))).toMatchObject({ imported: 1, duplicates: 2 });
    expect(await linesOf(account)).toMatchObject(
      Array(3).fill({ bookedOn: day, amount: "4.50", currency: "EUR", text: "Top-up", status: "unmatched" }),
    );
  },
);

test("an entry of 429.56 with details of 329.56 and 100.00 is two lines of those amounts", async () => {
  const account = await bankAccount();
  await importFile(account, camtOf([{ day, amount: "429.56", details: [{ amount: "329.56" }, { amount: "100.00" }] }]));
  expect(await amountsOn(account)).toEqual(["329.56", "100.00"]);
});

test("details that add up to 1,500 in an entry of 1,526 give lines that total what the bank booked", async () => {
  const account = await bankAccount();
  await importFile(
    account,
    camtOf([{ day, amount: "1526.00", details: [{ amount: "1000.00" }, { amount: "500.00" }] }]),
  );
  expect(await linesOf(account)).toMatchObject([
    { amount: "1000.00" },
    { amount: "500.00" },
    { amount: "26.00", status: "review" },
  ]);
});

test("files that overlap in any way, in any formats, and race each other leave each payment once", async () => {
  const payment = fc.record({
    at: fc.nat(3),
    amount: fc.constantFrom("4.50", "-4.50"),
    text: fc.constantFrom("One", "Two"),
  });
  const window = fc.tuple(fc.nat(3), fc.nat(3), fc.constantFrom(...Object.values(WRITERS)));
  await fc.assert(
    fc.asyncProperty(
      fc.array(payment, { minLength: 4, maxLength: 12 }),
      fc.array(window, { minLength: 2, maxLength: 4 }),
      async (all, windows) => {
        const payments = all.map((each, index) => ({
          ...each,
          day: `2024-03-0${each.at + 1}`,
          name: "Sample",
          reference: `R${index}`,
        }));
        const files = windows.map(([from, span, write]) => ({
          write,
          held: payments.filter(({ at }) => at >= from && at <= from + span),
        }));
        const account = await bankAccount();
        await Promise.all(files.map(({ write, held }) => importFile(account, write(held))));
        const expected = [...new Set(files.flatMap(({ held }) => held))].map(
          (each) => `${each.day} ${each.amount} ${each.text}`,
        );
        expect((await linesOf(account)).map((line) => `${line.bookedOn} ${line.amount} ${line.text}`).sort()).toEqual(
          expected.sort(),
        );
      },
    ),
    { seed: 31, numRuns: 15 },
  );
});

test("the same file sent many times at once imports once", async () => {
  const account = await bankAccount();
  const answers = await times(6, () => importFile(account, csvOf([coffee, coffee])));
  expect(answers.map((answer) => answer.imported).sort()).toEqual([0, 0, 0, 0, 0, 2]);
});

test("the bank's reference tells twins in separate files apart, and knows an entry in other words", async () => {
  const account = await bankAccount();
  await importFile(account, camtOf([{ ...coffee, reference: "A" }]));
  expect(await importFile(account, camtOf([{ ...coffee, reference: "B" }]))).toMatchObject({
    imported: 1,
    warnings: [],
  });
  expect((await importFile(account, mt940Of([{ ...coffee, reference: "A", text: "Reworded" }]))).imported).toBe(0);
});

test("what may be an earlier line in another format's words is imported for review", async () => {
  const account = await bankAccount();
  await importFile(account, camtOf([coffee]));
  const { warnings } = await importFile(account, csvOf([{ ...coffee, text: "SEPA credit: Top-up" }]));
  expect(warnings).toEqual([expect.stringContaining("1 new line has the day and amount")]);
  expect(await linesOf(account)).toMatchObject([{ status: "unmatched" }, { status: "review", doubt: "repeat" }]);
});

test("a batch and its details, in either order, leave the details", async () => {
  const whole = camtOf([{ day, amount: "24.00", reference: "B" }]);
  const split = camtOf([
    {
      day,
      amount: "24.00",
      reference: "B",
      details: [
        { amount: "15.00", name: "A" },
        { amount: "9.00", name: "B" },
      ],
    },
  ]);
  for (const files of [
    [whole, split, whole],
    [split, whole, split],
  ]) {
    const account = await bankAccount();
    for (const file of files) await importFile(account, file);
    expect(await amountsOn(account)).toEqual(["15.00", "9.00"]);
  }
});

test("a bad file names its line and imports nothing", async () => {
  const account = await bankAccount();
  expect(await refusal(account, csvOf([coffee, { day, amount: "0.125" }]))).toMatchObject({
    status: 422,
    code: "bad_file",
    detail: "Line 3: 0.125 has more decimals than EUR has.",
  });
  expect((await refusal(account, new Uint8Array(25 * 1024 * 1024 + 1))).status).toBe(413);
  expect([await linesOf(account), (await api.get(statementsOf(account))).items]).toEqual([[], []]);
});

test("what is ambiguous is asked, and the answers are remembered for that account alone", async () => {
  const [account, other] = [await bankAccount(), await bankAccount()];
  const file = (text) => `When;What;How much\n01/02/2024;${text};1.234`;
  let query = "?";
  for (const [field, answer] of [
    ["columns", "date,text,amount"],
    ["decimalMark", "comma"],
    ["dateOrder", "mdy"],
  ]) {
    expect(await refusal(account, file("A"), query)).toMatchObject({
      status: 422,
      code: "ambiguous_file",
      errors: [{ field }],
    });
    expect((await api.post(statementsOf(account, `/preview${query}`), file("A"))).problem.field).toBe(field);
    query += `${field}=${answer}&`;
  }
  expect((await api.post(statementsOf(account, `/preview${query}`), file("A"))).result).toMatchObject({
    imported: 1,
    moneyIn: "1234.00",
  });
  expect(await linesOf(account)).toEqual([]);
  await importFile(account, file("A"), query);
  await importFile(account, file("B"));
  expect(await linesOf(account)).toMatchObject(
    ["A", "B"].map((text) => ({ text, bookedOn: "2024-01-02", amount: "1234.00" })),
  );
  expect((await refusal(other, file("B"))).code).toBe("ambiguous_file");
});

test("a file that was read wrongly comes in again only once its import is removed", async () => {
  const account = await bankAccount();
  const file = "Date,Amount\n01/02/2024,5";
  const wrong = await importFile(account, file, "?dateOrder=mdy");
  expect((await refusal(account, file, "?dateOrder=dmy")).detail).toContain("Remove that import first.");
  await api.delete(`/statements/${wrong.id}`);
  const right = await importFile(account, file, "?dateOrder=dmy");
  const [line] = await linesOf(account);
  await api.post(`/bank-lines/${line.id}/match`, { walletId: (await walletWith()).id });
  expect((await api.refused("DELETE", `/statements/${right.id}`)).detail).toContain("1 of its lines is matched");
  await importFile(account, "Date,Amount\n2024-03-01,7", "?name=March.csv");
  expect((await api.get(statementsOf(account))).items).toMatchObject([{ matched: 0 }, { matched: 1 }]);
  await api.delete(`/statements/${(await api.get(statementsOf(account, "?search=march"))).items.at(-1).id}`);
  expect(await linesOf(account)).toMatchObject([{ bookedOn: "2024-02-01" }]);
});

test("lines in another currency and pending ones are reported and left out", async () => {
  const account = await bankAccount();
  const file = camtOf([coffee, { ...coffee, currency: "CHF" }, { ...coffee, status: "PDNG" }], { account: "12345678" });
  expect(await importFile(account, file)).toMatchObject({
    imported: 1,
    warnings: [
      "Left out 1 entry in CHF, as Main is in EUR (line 4).",
      "Left out 1 entry that the bank has not booked.",
    ],
  });
  for (const table of ["Date,Amount\n2024-03-01,$5.00", "Date,Amount (USD)\n2024-03-01,5"]) {
    expect(await importFile(account, table)).toMatchObject({
      imported: 0,
      warnings: [expect.stringContaining("in USD")],
    });
  }
});

test("another account's file is refused, unless staff say that it is this one", async () => {
  const account = await bankAccount({ iban: "NL91ABNA0417164300" });
  for (const file of [camtOf([coffee]), mt940Of([coffee]), `Konto: ${SAMPLE_IBAN}\n${csvOf([coffee])}`]) {
    expect((await refusal(account, file)).detail).toMatch(
      /^This file is for the account \w+532013000, but Main is NL91ABNA0417164300\./,
    );
  }
  expect((await importFile(account, camtOf([coffee]), `?account=${SAMPLE_IBAN}`)).imported).toBe(1);
});

test("an idempotency key covers the file's bytes", async () => {
  const path = statementsOf(await bankAccount());
  const first = await api.post(path, csvOf([coffee]), "one file");
  expect(await api.post(path, csvOf([coffee]), "one file")).toEqual(first);
  expect((await api.refused("POST", path, csvOf([coffee, coffee]), "one file")).code).toBe("idempotency_mismatch");
});

test("lines are paged by their day, and found by text or amount", async () => {
  const account = await bankAccount();
  await importFile(account, csvOf([{ day: "2024-03-02", amount: "-7.10", text: "Rent\0" }, coffee, coffee]));
  const path = `/bank-accounts/${account.id}/lines?limit=2`;
  const first = await api.get(path);
  const second = await api.get(`${path}&cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items].map((line) => line.status)).toEqual(["outgoing", "unmatched", "unmatched"]);
  for (const query of ["&search=rent", "&search=7,1", "&from=2024-03-02", "&waiting=false"]) {
    expect(await linesOf(account, query)).toMatchObject([{ text: "Rent" }]);
  }
});
