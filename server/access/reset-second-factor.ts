import { z } from "zod";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { id } from "@/server/kit/fields";
import { Refusal } from "@/server/kit/refusal";
import { dropSecondFactor, findSecondFactor } from "./second-factor";
import { endSessionsOf } from "./staff-sessions";
import { changeAccess, loadMember } from "./team";

export const resetSecondFactorInput = z.strictObject({ id });

/** For a colleague who has lost their phone. Whoever has that phone may also have a session, so those end. */
export async function resetSecondFactor(ctx: Context, { id }: z.output<typeof resetSecondFactorInput>): Promise<void> {
  await changeAccess(ctx, async (tx) => {
    if (tx.actor.id === id) throw new Refusal("invalid_state", "Switch off your own second factor in your account.");
    const { name } = await loadMember(tx.db, id);
    if (!(await findSecondFactor(tx.db, id))) return;
    await dropSecondFactor(tx.db, id);
    await endSessionsOf(tx.db, id);
    await audit(tx, {
      action: "staff.second_factor_removed",
      summary: `Removed the second factor of ${name}.`,
      subjectId: id,
    });
  });
}
