import { and, eq, isNull, lt, sql } from "drizzle-orm";
import { dailyChecks } from "@/db/schema/reports";
import type { Moment } from "@/server/context/context";
import { dayOf } from "@/server/kit/calendar";
import { log } from "@/server/kit/log";
import { findProblems } from "@/server/ledger/verify";

const isAbandoned = and(isNull(dailyChecks.checkedAt), lt(dailyChecks.claimedAt, sql`now() - interval '1 hour'`));

/** Checks the books once a day. Whichever worker writes the day's row does it. */
export async function sweepDailyCheck({ db, now, settings }: Moment): Promise<number> {
  const day = dayOf(now, settings.timeZone);
  const ofToday = eq(dailyChecks.day, day);
  if ((await db.$count(dailyChecks, and(ofToday, sql`not ${isAbandoned}`))) > 0) return 0;
  const claimedAt = sql`now()`;
  const claimed = await db
    .insert(dailyChecks)
    .values({ day, claimedAt })
    .onConflictDoUpdate({ target: dailyChecks.day, set: { claimedAt }, setWhere: isAbandoned })
    .returning();
  if (claimed.length === 0) return 0;
  const problems = await findProblems(db);
  await db.update(dailyChecks).set({ checkedAt: now, problems }).where(ofToday);
  if (problems.length > 0) log.error({ problems }, "The daily check found that the books do not agree");
  return 1;
}
