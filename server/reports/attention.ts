import { and, lt, sql } from "drizzle-orm";
import { z } from "zod";
import { approvals } from "@/db/schema/approvals";
import { rules } from "@/db/schema/automation";
import { refundsPayable } from "@/db/schema/ledger";
import { isOpenDispute, reversals } from "@/db/schema/payments";
import { isUnsettledAdvance, topUps } from "@/db/schema/top-ups";
import { isFailing } from "@/server/auto-top-up/list-rules";
import { countWaitingLines } from "@/server/bank-lines/count-waiting";
import { type Context, type Moment, momentOf } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { DAY, later } from "@/server/kit/calendar";
import { dailyCheckView, lastDailyCheck } from "./daily-check";

const OLD_ADVANCE = 30 * DAY;

/** What waits for a person. Each count needs a partial index, so that the home page never reads what is settled. */
const COUNTS = {
  approvals: ({ db }) => db.$count(approvals, sql`${approvals.status} = 'pending'`),
  bankLines: async (moment) => (await countWaitingLines(moment)).total,
  disputes: ({ db }) => db.$count(reversals, isOpenDispute),
  failingRules: ({ db }) => db.$count(rules, isFailing),
  oldAdvances: ({ db, now }) =>
    db.$count(topUps, and(isUnsettledAdvance, lt(topUps.createdAt, later(now, -OLD_ADVANCE)))),
  refundsPayable: ({ db }) => db.$count(refundsPayable, sql`${refundsPayable.outstanding} > 0`),
} satisfies Record<string, (moment: Moment) => PromiseLike<number>>;

const KEYS = Object.keys(COUNTS) as (keyof typeof COUNTS)[];

export const attentionView = z
  .object({
    items: z.array(z.object({ key: z.enum(KEYS), count: z.number() })).describe("Only those of which there are any."),
    dailyCheck: dailyCheckView.nullable(),
  })
  .meta({ id: "Attention" });

export async function attentionCounts(moment: Moment) {
  const items = [];
  for (const key of KEYS) items.push({ key, count: await COUNTS[key](moment) });
  return items;
}

export async function needsAttention(ctx: Context): Promise<z.output<typeof attentionView>> {
  authorize(ctx.actor, "read");
  const moment = await momentOf(ctx);
  const items = await attentionCounts(moment);
  return { items: items.filter(({ count }) => count > 0), dailyCheck: await lastDailyCheck(moment) };
}
