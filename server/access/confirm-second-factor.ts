import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { secondFactors } from "@/db/schema/access";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { Refusal } from "@/server/kit/refusal";
import { clearAccountAttempts, countAttempt } from "./attempts";
import { givenCode, newRecoveryCodes, stepOf, wrongCode } from "./second-factor";
import { endSessionsOf } from "./staff-sessions";
import { loadSelf } from "./team";
import { unrecorded } from "./tokens";
import type { RecoveryCodesView } from "./view";

export const confirmSecondFactorInput = z.strictObject({ code: givenCode });

/** Switches the second factor on. The answer is the only place where the recovery codes ever appear. */
export async function confirmSecondFactor(
  ctx: Context,
  { code }: z.output<typeof confirmSecondFactorInput>,
  keptSessionId: string,
): Promise<RecoveryCodesView> {
  const member = await loadSelf(ctx);
  await countAttempt(ctx.db, "account", member.email);
  return transact(unrecorded(ctx), async (tx) => {
    const isStarted = and(eq(secondFactors.staffId, member.id), isNull(secondFactors.lastStep));
    const [started] = await tx.db.select().from(secondFactors).where(isStarted).for("update");
    if (!started) throw new Refusal("invalid_state", "No second factor is being set up. Close this and start again.");
    const lastStep = stepOf(started.secret, code);
    if (lastStep === undefined) throw wrongCode();
    const { codes, hashes } = newRecoveryCodes();
    await tx.db.update(secondFactors).set({ lastStep, recoveryHashes: hashes }).where(isStarted);
    await endSessionsOf(tx.db, member.id, keptSessionId);
    await clearAccountAttempts(tx.db, member.email);
    await audit(tx, {
      action: "staff.second_factor_added",
      summary: `${member.name} switched on a second factor.`,
      subjectId: member.id,
    });
    return { recoveryCodes: codes };
  });
}
