import { isNull } from "drizzle-orm";
import { z } from "zod";
import { secondFactors } from "@/db/schema/access";
import { type Context, momentOf } from "@/server/context/context";
import { Refusal } from "@/server/kit/refusal";
import { confirmPassword } from "./confirm-password";
import { givenPassword } from "./passwords";
import { newSecret, setupUri } from "./second-factor";
import type { SecondFactorSetupView } from "./view";

export const startSecondFactorInput = z.strictObject({ currentPassword: givenPassword });

/** Gives the secret for an authenticator app. Signing in is unchanged until a code from it has been confirmed. */
export async function startSecondFactor(
  ctx: Context,
  input: z.output<typeof startSecondFactorInput>,
): Promise<SecondFactorSetupView> {
  const member = await confirmPassword(ctx, input.currentPassword);
  const secret = newSecret();
  const started = await ctx.db
    .insert(secondFactors)
    .values({ staffId: member.id, secret })
    .onConflictDoUpdate({ target: secondFactors.staffId, set: { secret }, setWhere: isNull(secondFactors.lastStep) })
    .returning();
  if (started.length === 0) throw new Refusal("already_exists", "Your second factor is already on.");
  return { secret, uri: setupUri(secret, (await momentOf(ctx)).settings.company.name, member.email) };
}
