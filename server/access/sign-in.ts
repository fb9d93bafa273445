import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { staff, staffSessions } from "@/db/schema/access";
import { audit } from "@/server/context/audit";
import { contextFor } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { SYSTEM } from "@/server/kit/actor";
import { email } from "@/server/kit/fields";
import { newId } from "@/server/kit/ids";
import { Refusal } from "@/server/kit/refusal";
import { clearAccountAttempts, countAttempt, uncountAddressAttempt } from "./attempts";
import { expiryOf, hasExpired, realNow } from "./lifetimes";
import { givenPassword, passwordMatches } from "./passwords";
import { findSecondFactor, givenCode, redeemCode } from "./second-factor";
import { actingAs, findMember, onTeam } from "./team";

export const signInInput = z.strictObject({ email, password: givenPassword, code: givenCode.optional() });
export type SignInInput = z.output<typeof signInInput>;

const noMatch = () => new Refusal("unauthenticated", "That email and password do not match.");

/** Gives the id of a new session. An unknown email is answered, counted and timed like a wrong password. */
export async function signIn(input: SignInInput, address: string): Promise<string> {
  const ctx = contextFor(SYSTEM);
  await countAttempt(ctx.db, "address", address);
  await countAttempt(ctx.db, "account", input.email);
  const known = await findMember(ctx.db, eq(staff.email, input.email));
  if (!(await passwordMatches(input.password, known?.passwordHash)) || !known) throw noMatch();
  const factor = await findSecondFactor(ctx.db, known.id);
  if (factor && !input.code) {
    await uncountAddressAttempt(ctx.db, address);
    throw new Refusal("code_required", "Enter the code from your authenticator app.");
  }

  const id = await transact(ctx, async (tx) => {
    // The password may have been changed while it was being checked.
    const [member] = await tx.db
      .update(staff)
      .set({ lastSignInAt: realNow })
      .where(and(eq(staff.id, known.id), eq(staff.passwordHash, known.passwordHash), onTeam))
      .returning();
    if (!member) throw noMatch();
    const used = factor && (await redeemCode(tx.db, factor, input.code ?? ""));
    const id = newId();
    await tx.db.delete(staffSessions).where(and(eq(staffSessions.staffId, member.id), hasExpired(staffSessions)));
    await tx.db.insert(staffSessions).values({ id, staffId: member.id, expiresAt: expiryOf("staffSession") });
    await audit(actingAs(tx, member), {
      action: "staff.signed_in",
      summary: `Signed in from ${address}${used ? ` with a ${used}` : ""}.`,
      subjectId: member.id,
    });
    return id;
  });
  await clearAccountAttempts(ctx.db, input.email);
  await uncountAddressAttempt(ctx.db, address);
  return id;
}
