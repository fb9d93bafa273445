import { eq } from "drizzle-orm";
import { z } from "zod";
import { accessLinks, staff } from "@/db/schema/access";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { id } from "@/server/kit/fields";
import { realNow } from "./lifetimes";
import { dropSecondFactor } from "./second-factor";
import { endSessionsOf } from "./staff-sessions";
import { changeAccess, loadMember, requireAnotherAdmin, withdrawGrants } from "./team";

export const removeMemberInput = z.strictObject({ id });

export async function removeMember(ctx: Context, { id }: z.output<typeof removeMemberInput>): Promise<void> {
  await changeAccess(ctx, async (tx) => {
    const member = await loadMember(tx.db, id);
    if (member.role === "admin") await requireAnotherAdmin(tx, member);
    await tx.db.update(staff).set({ removedAt: realNow }).where(eq(staff.id, id));
    await endSessionsOf(tx.db, id);
    await dropSecondFactor(tx.db, id);
    await tx.db.delete(accessLinks).where(eq(accessLinks.email, member.email));
    await withdrawGrants(tx, id);
    await audit(tx, {
      action: "staff.removed",
      summary: `Removed ${member.name} (${member.email}) from the team.`,
      subjectId: id,
    });
  });
}
