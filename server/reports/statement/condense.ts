import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { LIMITS } from "@/server/kit/limits";
import { type Amount, parseAmount } from "@/server/kit/money";
import type { Notation } from "@/server/kit/notation";
import { TRANSACTION_KINDS } from "@/server/kit/transaction-kinds";
import { CHANGE } from "../totals/postings";
import { type Line, postingsIn, type Subject, selectLines } from "./lines";

const LONGEST_NOTE = 160;

interface PrintedLine {
  day: string;
  title: string;
  note: string;
  amount: Amount;
}

export interface Condensed {
  lines: PrintedLine[];
  /** What was summed, if anything. */
  summed?: "spends per day" | "each kind of transaction per month";
}

type Sum = Pick<Line, "day" | "kind" | "amount"> & { count: number };

function printLine({ day, kind, amount, paid, description, reference, document }: Line): PrintedLine {
  const characters = [...[document, reference, description].filter(Boolean).join(" · ").replace(/\s+/g, " ")];
  const note = characters.slice(0, LONGEST_NOTE).join("") + (characters.length > LONGEST_NOTE ? "…" : "");
  const title = kind === "top_up" && parseAmount(paid) === 0n ? "Free credit" : TRANSACTION_KINDS[kind];
  return { day, title, note, amount: parseAmount(amount) };
}

const printSum = ({ day, kind, amount }: Sum, note: string): PrintedLine => ({
  day,
  title: TRANSACTION_KINDS[kind],
  note,
  amount: parseAmount(amount),
});

/** The sums of one unit share its last day in use. What adds credit comes first, so the balance never dips below zero. */
function readSums(snapshot: Database, subject: Subject, unit: "day" | "month") {
  const start = sql.raw(`date_trunc('${unit}', p.effective_on::timestamp)`);
  return snapshot.execute<Sum>(sql`
    select max(max(p.effective_on)) over (partition by ${start})::text as day, t.kind, sum(${CHANGE}) as amount,
      count(distinct t.sequence)::int as count
    ${postingsIn(subject)} group by ${start}, t.kind order by day, amount desc`);
}

/** The lines of a statement, summed as far as it takes for a PDF to stay short. */
export async function readCondensed(snapshot: Database, subject: Subject, notation: Notation): Promise<Condensed> {
  const days = await readSums(snapshot, subject, "day");
  const fits = (linesOf: (sum: Sum) => number) =>
    days.reduce((lines, sum) => lines + linesOf(sum), 0) <= LIMITS.statementPdfLines;

  if (fits((sum) => sum.count)) return { lines: (await snapshot.execute<Line>(selectLines(subject))).map(printLine) };

  if (fits((sum) => (sum.kind === "spend" ? 1 : sum.count))) {
    const others = await snapshot.execute<Line>(selectLines(subject, sql`t.kind <> 'spend'`));
    const spends = days
      .filter(({ kind }) => kind === "spend")
      .map((sum) => printSum(sum, `${notation.number(sum.count)} on this day`));
    const lines = [...others.map(printLine), ...spends].sort((a, b) => a.day.localeCompare(b.day));
    return { lines, summed: "spends per day" };
  }

  const months = await readSums(snapshot, subject, "month");
  const lines = months.map((sum) => printSum(sum, `${notation.number(sum.count)} in ${notation.month(sum.day)}`));
  return { lines, summed: "each kind of transaction per month" };
}
