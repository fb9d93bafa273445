import { type Amount, parseAmount, sumOf } from "@/server/kit/money";
import type { Style } from "./pen";
import type { PrintedDocument } from "./printed-document";
import type { Sheet } from "./sheet";
import { COLOR, GUTTER, PAGE, TEXT, WIDTH } from "./theme";

const FIGURES = { narrowest: 56, widest: 100 };
const TOTAL_ROW = 24;

/** A table of one wrapping column, then right-aligned ones as wide as their figures. Its head repeats on each page. */
function drawTable(sheet: Sheet, [textHead = "", ...figureHeads]: string[], rows: string[][]): void {
  const { pen } = sheet;
  let edge = PAGE.right;
  const columns = figureHeads
    .map((head, index) => ({ head, figureOf: (row: string[]) => row[index + 1] ?? "" }))
    .reverse()
    .map((column) => {
      const needed = rows.map((row) => pen.widthOf(pen.line(column.figureOf(row), TEXT.body, FIGURES.widest)));
      const right = edge;
      edge -= Math.max(FIGURES.narrowest, ...needed) + GUTTER;
      return { ...column, right };
    })
    .reverse();

  const drawHead = () => {
    const heads = columns.map(({ head, right }) => ({ right, lines: [pen.line(head, TEXT.small)] }));
    sheet.row([{ left: PAGE.left, lines: [pen.line(textHead, TEXT.small)] }, ...heads], 5);
    sheet.rule(COLOR.ink);
  };
  sheet.reserve(70);
  drawHead();
  sheet.onNewPage = drawHead;
  for (const row of rows) {
    const figures = columns.map(({ figureOf, right }) => ({
      right,
      lines: [pen.line(figureOf(row), TEXT.body, FIGURES.widest)],
    }));
    sheet.row([{ left: PAGE.left, lines: pen.lines(row[0] ?? "", TEXT.body, edge - PAGE.left) }, ...figures], 6);
    sheet.rule();
  }
  sheet.onNewPage = undefined;
}

function totalsOf({ lines, total, amountDue, status }: PrintedDocument, taxed: boolean) {
  const totals: [label: string, amount: Amount, style: Style][] = [];
  if (taxed) {
    totals.push(["Subtotal", sumOf(lines, (line) => parseAmount(line.amount)), TEXT.body]);
    totals.push(["Tax", sumOf(lines, (line) => parseAmount(line.taxAmount)), TEXT.body]);
  }
  totals.push(["Total", parseAmount(total), TEXT.strong]);
  if (amountDue !== null && status === "issued") {
    const paid = parseAmount(total) - parseAmount(amountDue);
    if (paid > 0n) totals.push(["Amount paid", paid, TEXT.body]);
    totals.push(["Amount due", parseAmount(amountDue), TEXT.strong]);
  }
  return totals;
}

export function drawLines(sheet: Sheet, document: PrintedDocument): void {
  const money = (amount: Amount | string) => document.notation.money(amount, document.currency);
  const taxed = document.lines.some((line) => parseAmount(line.taxAmount) !== 0n);
  drawTable(
    sheet,
    taxed ? ["Description", "Amount", "Tax", "Total"] : ["Description", "Amount"],
    document.lines.map(({ description, amount, taxAmount }) => [
      description,
      ...(taxed ? [amount, taxAmount, parseAmount(amount) + parseAmount(taxAmount)] : [amount]).map(money),
    ]),
  );

  const left = PAGE.left + WIDTH / 2;
  const totals = totalsOf(document, taxed);
  sheet.reserve(totals.length * TOTAL_ROW);
  totals.forEach(([label, amount, style], index) => {
    if (index > 0) sheet.rule(COLOR.rule, left);
    sheet.row(
      [
        { left, lines: [sheet.pen.line(label, style)] },
        { right: PAGE.right, lines: [sheet.pen.line(money(amount), style, WIDTH / 2 - 75)] },
      ],
      5,
    );
  });
}

export function drawPayments(sheet: Sheet, { payments, currency, notation }: PrintedDocument): void {
  if (payments.length === 0) return;
  sheet.skip(24);
  drawTable(
    sheet,
    ["Payment", "Date", "Amount"],
    payments.map(({ label, paidOn, amount }) => [label, notation.day(paidOn), notation.money(amount, currency)]),
  );
}
