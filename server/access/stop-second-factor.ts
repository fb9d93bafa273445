import { z } from "zod";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { Refusal } from "@/server/kit/refusal";
import { confirmPassword } from "./confirm-password";
import { givenPassword } from "./passwords";
import { dropSecondFactor, findSecondFactor, givenCode, redeemCode } from "./second-factor";
import { unrecorded } from "./tokens";

export const stopSecondFactorInput = z.strictObject({ currentPassword: givenPassword, code: givenCode });

export async function stopSecondFactor(ctx: Context, input: z.output<typeof stopSecondFactorInput>): Promise<void> {
  const member = await confirmPassword(ctx, input.currentPassword);
  await transact(unrecorded(ctx), async (tx) => {
    const factor = await findSecondFactor(tx.db, member.id);
    if (!factor) throw new Refusal("invalid_state", "Your second factor is already off.");
    await redeemCode(tx.db, factor, input.code);
    await dropSecondFactor(tx.db, member.id);
    await audit(tx, {
      action: "staff.second_factor_removed",
      summary: `${member.name} switched off their second factor.`,
      subjectId: member.id,
    });
  });
}
