import { eq } from "drizzle-orm";
import { z } from "zod";
import { staff } from "@/db/schema/access";
import type { Context } from "@/server/context/context";
import { email } from "@/server/kit/fields";
import { changeRole } from "./change-role";
import { createResetLink } from "./create-reset-link";
import { inviteMember } from "./invite-member";
import { createLink } from "./links";
import { resetSecondFactor } from "./reset-second-factor";
import { changeAccess, findMember, isSetUp } from "./team";

export const letInAsAdminInput = z.strictObject({ email });

/** The way back in when no admin can sign in. It gives a link, so that no password passes through a shell's history. */
export const letInAsAdmin = (ctx: Context, { email }: z.output<typeof letInAsAdminInput>) =>
  changeAccess(ctx, async (tx) => {
    if (!(await isSetUp(tx.db))) return { purpose: "setup" as const, ...(await createLink(tx, "setup")) };
    const member = await findMember(tx.db, eq(staff.email, email));
    if (!member) return { purpose: "invitation" as const, ...(await inviteMember(tx, { email, role: "admin" })) };
    await changeRole(tx, { id: member.id, role: "admin" });
    await resetSecondFactor(tx, { id: member.id });
    return { purpose: "reset" as const, ...(await createResetLink(tx, { id: member.id })) };
  });
