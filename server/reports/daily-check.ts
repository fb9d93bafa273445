import { desc, isNotNull } from "drizzle-orm";
import { z } from "zod";
import { dailyChecks } from "@/db/schema/reports";
import type { Moment } from "@/server/context/context";
import { DAY, later } from "@/server/kit/calendar";
import { out } from "@/server/kit/fields";

const OVERDUE_AFTER = 2 * DAY;

export const dailyCheckView = z.object({
  checkedAt: out.time,
  ok: z.boolean(),
  problems: z.array(z.string()),
  overdue: z.boolean().describe("It is more than two days old, so no worker seems to be running."),
});

export async function lastDailyCheck({ db, now }: Moment): Promise<z.output<typeof dailyCheckView> | null> {
  const [last] = await db
    .select()
    .from(dailyChecks)
    .where(isNotNull(dailyChecks.checkedAt))
    .orderBy(desc(dailyChecks.day))
    .limit(1);
  if (!last?.checkedAt || !last.problems) return null;
  const { checkedAt, problems } = last;
  const overdue = later(checkedAt, OVERDUE_AFTER) < now;
  return { checkedAt: checkedAt.toISOString(), ok: problems.length === 0, problems, overdue };
}
