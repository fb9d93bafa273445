import { z } from "zod";
import type { Context, Moment } from "@/server/context/context";
import { printedNotation } from "@/server/documents/pdf/notation";
import { partiesOf } from "@/server/documents/register";
import { authorizeOwner } from "@/server/kit/actor";
import { dayOf } from "@/server/kit/calendar";
import type { Download } from "@/server/kit/download";
import { id } from "@/server/kit/fields";
import { letterheadOf } from "@/server/settings/letterhead";
import { currentWallet } from "@/server/wallets/current";
import { csvFile } from "../export/csv";
import { streamFile } from "../export/stream";
import { takeTurn } from "../export/turns";
import { lastDayOf, nameWithPeriod, periodFields, periodInWords, readPeriod } from "../period";
import { inSnapshot } from "../snapshot";
import { readCondensed } from "./condense";
import { writeStatementCsv } from "./csv";
import { readOpening, type Subject } from "./lines";
import { renderStatement } from "./pdf";

export const exportStatementInput = z.strictObject({
  walletId: id,
  format: z.enum(["pdf", "csv"]).default("pdf"),
  ...periodFields,
});

async function printStatement(moment: Moment, subject: Subject, today: string): Promise<Buffer> {
  const { wallet, period } = subject;
  const { locale, ...parties } = await partiesOf(moment, wallet.customerId);
  const notation = printedNotation(locale);
  const [opening, condensed] = await inSnapshot(moment.db, (snapshot) =>
    Promise.all([readOpening(snapshot, subject), readCondensed(snapshot, subject, notation)]),
  );
  return renderStatement({
    ...parties,
    notation,
    letterhead: await letterheadOf(moment),
    ...condensed,
    opening,
    currency: wallet.currency,
    period: periodInWords(period, today, notation.day),
    facts: [
      { label: "Wallet", value: wallet.name ? `${wallet.name} (${wallet.currency})` : `${wallet.currency} wallet` },
      { label: "Time zone", value: moment.settings.timeZone },
      { label: "Date of issue", value: notation.day(today) },
    ],
    sandbox: moment.settings.mode === "sandbox",
  });
}

/** What a wallet did in a period. Its days are those of the books, so it ends on the wallet's balance as of the last. */
export async function exportStatement(ctx: Context, input: z.output<typeof exportStatementInput>): Promise<Download> {
  authorizeOwner(ctx.actor, "read");
  const { wallet, moment } = await currentWallet(ctx, input.walletId);
  const today = dayOf(moment.now, moment.settings.timeZone);
  const period = readPeriod(input, moment.settings.timeZone);
  const name = nameWithPeriod(`statement-${wallet.currency}`, period);
  if (input.format === "csv") {
    const lastDay = lastDayOf(period, today);
    return csvFile(name, await streamFile(ctx, (snapshot) => writeStatementCsv(snapshot, { wallet, period }, lastDay)));
  }
  const giveTurnBack = await takeTurn(ctx.actor);
  const body = await printStatement(moment, { wallet, period }, today).finally(giveTurnBack);
  return { fileName: `${name}.pdf`, contentType: "application/pdf", body };
}
