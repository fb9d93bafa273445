import { eq } from "drizzle-orm";
import { z } from "zod";
import { bankLines } from "@/db/schema/banking";
import { audit } from "@/server/context/audit";
import type { Context, Tx } from "@/server/context/context";
import { longDay } from "@/server/kit/calendar";
import { displayMoney } from "@/server/kit/currency";
import { id } from "@/server/kit/fields";
import { notFound } from "@/server/kit/refusal";
import type { BankLine } from "./view";

export const bankLineRef = z.strictObject({ bankLineId: id });

const select = (ctx: Context, bankLineId: string) =>
  ctx.db.select().from(bankLines).where(eq(bankLines.id, bankLineId));

function found([line]: BankLine[]): BankLine {
  if (!line) throw notFound("bank line");
  return line;
}

export const loadLine = async (ctx: Context, bankLineId: string) => found(await select(ctx, bankLineId));

/** Taken after the lock of any customer that is involved. */
export const lockLine = async (tx: Tx, bankLineId: string) => found(await select(tx, bankLineId).for("update"));

export async function saveLine(
  tx: Tx,
  bankLineId: string,
  changes: Partial<typeof bankLines.$inferInsert>,
): Promise<void> {
  await tx.db.update(bankLines).set(changes).where(eq(bankLines.id, bankLineId));
}

/** `sentence` is given how the line is named. */
export function auditLine(
  tx: Tx,
  line: BankLine,
  action: string,
  sentence: (name: string) => string,
  customerId?: string,
) {
  const name = `the bank line of ${displayMoney(line.amount, line.currency)} on ${longDay(line.bookedOn)}`;
  return audit(tx, { action: `bank_line.${action}`, summary: sentence(name), subjectId: line.id, customerId });
}
