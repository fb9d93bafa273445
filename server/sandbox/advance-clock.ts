import { z } from "zod";
import { settings } from "@/db/schema/settings";
import { audit } from "@/server/context/audit";
import { type Context, momentOf, type Tx } from "@/server/context/context";
import { transactThen } from "@/server/context/transact";
import { runDueWork } from "@/server/due-work/run-due-work";
import { authorize } from "@/server/kit/actor";
import { dayOf, longDay } from "@/server/kit/calendar";
import { instant } from "@/server/kit/fields";
import { invalidField } from "@/server/kit/refusal";
import type { ClockView } from "./get-clock";
import { requireSandbox } from "./require-sandbox";

export const advanceClockInput = z.strictObject({ advanceTo: instant });

/** Moves the product's clock forward, from where it runs on. Answers once the work that fell due has run. */
export async function advanceClock(
  ctx: Context,
  { advanceTo }: z.output<typeof advanceClockInput>,
): Promise<ClockView> {
  requireSandbox();
  authorize(ctx.actor, "settings");
  const work = async (tx: Tx) => {
    await tx.db.select().from(settings).for("update");
    const { now, settings: current } = await momentOf({ db: tx.db, actor: tx.actor });
    if (advanceTo < now)
      throw invalidField("advanceTo", `The clock only moves forward, and it is now ${now.toISOString()}.`);
    await tx.db.update(settings).set({ clockOffsetMs: current.clockOffsetMs + advanceTo.getTime() - now.getTime() });
    await audit(tx, {
      action: "sandbox.clock_advanced",
      summary: `Moved the sandbox clock to ${longDay(dayOf(advanceTo, current.timeZone))}.`,
    });
    return { now: advanceTo.toISOString() };
  };
  return transactThen(ctx, work, async (_after, clock) => {
    await runDueWork();
    return clock;
  });
}
