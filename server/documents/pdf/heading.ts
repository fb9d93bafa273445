import { fitLogo, isWordmark } from "@/server/kit/logo-shape";
import type { Party } from "@/server/kit/party";
import type { Letterhead } from "@/server/settings/letterhead";
import type { PrintedDocument } from "./printed-document";
import type { Sheet } from "./sheet";
import { GUTTER, PAGE, TEXT, TONE, WIDTH } from "./theme";
import { headlineOf, KINDS, noticesOf } from "./wording";

interface Notice {
  tone: keyof typeof TONE;
  applies: boolean;
  text: string;
}

const HALF = WIDTH / 2;
const LABEL_WIDTH = 112;
const LOGO_BOX = { width: 170, height: 40 };
const TITLE_MIDDLE = 16;

export function drawTitle(sheet: Sheet, title: string, seller: Party, { color, logo }: Letterhead): void {
  const { pdf, pen } = sheet;
  if (color) pdf.rect(0, 0, PAGE.width, 8).fill(color);
  let edge = PAGE.right;
  if (logo) {
    const size = fitLogo(logo, LOGO_BOX);
    pdf.image(logo.png, edge - size.width, sheet.y + TITLE_MIDDLE - size.height / 2, size);
    edge -= size.width + 10;
  }
  const [name, more] = pen.lines(seller.name, TEXT.brand, edge - PAGE.left - HALF + GUTTER);
  // A name too long for a letterhead is given in full below.
  if (name && !more && !(logo && isWordmark(logo)))
    pen.draw(name, edge - pen.widthOf(name), sheet.y + TITLE_MIDDLE + 4);
  sheet.row([{ left: PAGE.left, lines: [pen.line(title, TEXT.title)] }]);
  sheet.skip(logo ? 16 : 10);
}

export function drawNotices(sheet: Sheet, notices: readonly Notice[]): void {
  for (const { tone, text } of notices.filter((notice) => notice.applies)) {
    const { color, fill } = TONE[tone];
    const label = sheet.pen.line(tone.toUpperCase(), { ...TEXT.strong, color });
    sheet.pdf.roundedRect(PAGE.left, sheet.y, WIDTH, 26, 4).fill(fill);
    sheet.row(
      [
        { left: PAGE.left + 10, lines: [label] },
        { left: PAGE.left + 20 + sheet.pen.widthOf(label), lines: [sheet.pen.line(text, { ...TEXT.body, color })] },
      ],
      6,
    );
    sheet.skip(6);
  }
  sheet.skip(6);
}

export function drawFacts(sheet: Sheet, facts: { label: string; value: string | null }[]): void {
  for (const { label, value } of facts) {
    if (!value) continue;
    sheet.row(
      [
        { left: PAGE.left, lines: sheet.pen.lines(label, TEXT.muted, LABEL_WIDTH - 10) },
        { left: PAGE.left + LABEL_WIDTH, lines: sheet.pen.lines(value, TEXT.body, WIDTH - LABEL_WIDTH) },
      ],
      1,
    );
  }
}

function partyLines({ pen }: Sheet, role: string, { name, address, email, taxId }: Party) {
  const rest = [address, email, taxId && `Tax ID ${taxId}`];
  return [
    pen.line(role, TEXT.muted),
    ...pen.lines(name, TEXT.strong, HALF - GUTTER),
    ...rest.flatMap((text) => pen.lines(text ?? "", TEXT.body, HALF - GUTTER)),
  ];
}

export function drawParties(
  sheet: Sheet,
  { seller, buyer }: Record<"seller" | "buyer", Party>,
  buyerRole: string,
): void {
  sheet.skip(22);
  sheet.row([
    { left: PAGE.left, lines: partyLines(sheet, "Issued by", seller) },
    { left: PAGE.left + HALF, lines: partyLines(sheet, buyerRole, buyer) },
  ]);
  sheet.skip(28);
}

/** Everything above the table: what this is, between whom, and for how much. */
export function drawHeading(sheet: Sheet, document: PrintedDocument): void {
  const { kind, number, issuedOn, details, notation } = document;
  drawTitle(sheet, KINDS[kind].title, document.seller, document.letterhead);
  drawNotices(sheet, noticesOf(document));
  drawFacts(sheet, [
    { label: "Number", value: number },
    { label: "Date of issue", value: issuedOn && notation.day(issuedOn) },
    ...details.map((detail) => ("day" in detail ? { ...detail, value: notation.day(detail.day) } : detail)),
  ]);
  drawParties(sheet, document, KINDS[kind].buyer);
  sheet.row([{ left: PAGE.left, lines: [sheet.pen.line(headlineOf(document), TEXT.headline, WIDTH)] }]);
  sheet.skip(18);
}
