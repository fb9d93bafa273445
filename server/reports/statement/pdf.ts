import { drawFacts, drawNotices, drawParties, drawTitle } from "@/server/documents/pdf/heading";
import type { Style } from "@/server/documents/pdf/pen";
import { printPages } from "@/server/documents/pdf/render";
import type { Sheet } from "@/server/documents/pdf/sheet";
import { COLOR, GUTTER, PAGE, TEXT, WIDTH } from "@/server/documents/pdf/theme";
import { sandboxNotice } from "@/server/documents/pdf/wording";
import { LIMITS } from "@/server/kit/limits";
import { type Amount, atLeastZero, sumOf } from "@/server/kit/money";
import type { Notation } from "@/server/kit/notation";
import { paced } from "@/server/kit/pace";
import type { Party } from "@/server/kit/party";
import type { Letterhead } from "@/server/settings/letterhead";
import type { Condensed } from "./condense";

interface PrintedStatement extends Condensed {
  seller: Party;
  buyer: Party;
  letterhead: Letterhead;
  notation: Notation;
  currency: string;
  facts: { label: string; value: string | null }[];
  period: string;
  opening: Amount | null;
  sandbox: boolean;
}

const DATE_WIDTH = 76;
const FIGURE_WIDTH = 84;

const inMoney = (amount: Amount, { notation, currency }: PrintedStatement) =>
  notation.money(amount, currency).replace("-", "−");

function drawSummary(sheet: Sheet, statement: PrintedStatement): void {
  const { lines, opening } = statement;
  const added = sumOf(lines, (line) => atLeastZero(line.amount));
  const change = sumOf(lines, (line) => line.amount);
  const figures: [string, Amount][] =
    opening === null
      ? [["Spent, less refunds", -change]]
      : [
          ["Opening balance", opening],
          ["Added", added],
          ["Deducted", change - added],
          ["Closing balance", opening + change],
        ];
  const width = WIDTH / figures.length;
  sheet.row(
    figures.map(([label, amount], index) => {
      const style = { ...TEXT.headline, bold: index === figures.length - 1 };
      const value = sheet.pen.line(inMoney(amount, statement), style, width - GUTTER / 2);
      return { left: PAGE.left + index * width, lines: [sheet.pen.line(label, TEXT.muted), value] };
    }),
  );
  sheet.skip(18);
}

async function drawLines(sheet: Sheet, statement: PrintedStatement): Promise<void> {
  const { lines, opening, notation } = statement;
  const { pen } = sheet;
  const textWidth = WIDTH - DATE_WIDTH - 2 * (FIGURE_WIDTH + GUTTER / 2);
  function drawRow(
    [day, title, ...figures]: [string, string, ...string[]],
    style: Style,
    note = "",
    rule = COLOR.rule,
  ) {
    const shown = opening === null ? figures.slice(0, 1) : figures;
    const cells = shown.map((figure, index) => ({
      right: PAGE.right - (shown.length - 1 - index) * (FIGURE_WIDTH + GUTTER / 2),
      lines: [pen.line(figure, style, FIGURE_WIDTH)],
    }));
    const text = [pen.line(title, style), ...pen.lines(note, TEXT.small, textWidth)];
    sheet.row(
      [
        { left: PAGE.left, lines: [pen.line(day, style, DATE_WIDTH - 6)] },
        { left: PAGE.left + DATE_WIDTH, lines: text },
        ...cells,
      ],
      4,
    );
    sheet.rule(rule);
  }
  sheet.onNewPage = () => drawRow(["Date", "Activity", "Amount", "Balance"], TEXT.small, "", COLOR.ink);
  sheet.onNewPage();
  let balance = opening ?? 0n;
  for await (const { day, title, note, amount } of paced(lines)) {
    balance += amount;
    const figures = [`${amount > 0n ? "+" : ""}${inMoney(amount, statement)}`, inMoney(balance, statement)];
    drawRow([notation.shortDay(day), title, ...figures], TEXT.body, note);
  }
  if (lines.length === 0) drawRow(["", "Nothing moved in this period."], TEXT.muted);
  if (opening !== null) drawRow(["", "Closing balance", "", inMoney(balance, statement)], TEXT.strong);
}

export function renderStatement(statement: PrintedStatement): Promise<Buffer> {
  const { seller, period, summed, sandbox } = statement;
  return printPages({ name: `Statement · ${period}`, author: seller.name, sandbox }, (sheet) => {
    drawTitle(sheet, "Statement", seller, statement.letterhead);
    drawNotices(sheet, [sandboxNotice(sandbox)]);
    drawFacts(sheet, [{ label: "Period", value: period }, ...statement.facts]);
    drawParties(sheet, statement, "For");
    drawSummary(sheet, statement);
    if (summed) {
      const text = `This period has more than ${LIMITS.statementPdfLines} transactions, so the table sums ${summed}. The CSV statement lists every one.`;
      sheet.row([{ left: PAGE.left, lines: sheet.pen.lines(text, TEXT.muted, WIDTH) }]);
      sheet.skip(8);
    }
    return drawLines(sheet, statement);
  });
}
