import { and, eq } from "drizzle-orm";
import { accessLinks, staff } from "@/db/schema/access";
import type { Tx } from "@/server/context/context";
import { Refusal } from "@/server/kit/refusal";
import { clearAccountAttempts } from "./attempts";
import { endSessionsOf } from "./staff-sessions";
import type { Member } from "./team";

/** Sets a password and ends every other way into the account: its sessions, but for one to keep, and a reset link. */
export async function replacePassword(tx: Tx, member: Member, passwordHash: string, keptSessionId?: string) {
  const changed = await tx.db
    .update(staff)
    .set({ passwordHash })
    .where(and(eq(staff.id, member.id), eq(staff.passwordHash, member.passwordHash)))
    .returning({ id: staff.id });
  if (changed.length === 0) throw new Refusal("invalid_state", "The password has just been changed somewhere else.");
  await endSessionsOf(tx.db, member.id, keptSessionId);
  await tx.db.delete(accessLinks).where(eq(accessLinks.email, member.email));
  await clearAccountAttempts(tx.db, member.email);
}
