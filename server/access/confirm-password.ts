import type { Context } from "@/server/context/context";
import { invalidField } from "@/server/kit/refusal";
import { countAttempt } from "./attempts";
import { passwordMatches } from "./passwords";
import { loadSelf, type Member } from "./team";

/** A session alone must not be enough to change how its account is entered. */
export async function confirmPassword(ctx: Context, currentPassword: string): Promise<Member> {
  const member = await loadSelf(ctx);
  await countAttempt(ctx.db, "account", member.email);
  if (await passwordMatches(currentPassword, member.passwordHash)) return member;
  throw invalidField("currentPassword", "This is not your current password.");
}
