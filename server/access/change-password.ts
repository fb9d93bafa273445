import { z } from "zod";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { confirmPassword } from "./confirm-password";
import { givenPassword, hashPassword, newPassword } from "./passwords";
import { replacePassword } from "./replace-password";
import { unrecorded } from "./tokens";

export const changePasswordInput = z.strictObject({ currentPassword: givenPassword, password: newPassword });

export async function changePassword(
  ctx: Context,
  input: z.output<typeof changePasswordInput>,
  keptSessionId: string,
): Promise<void> {
  const member = await confirmPassword(ctx, input.currentPassword);
  const passwordHash = await hashPassword(input.password);
  await transact(unrecorded(ctx), async (tx) => {
    await replacePassword(tx, member, passwordHash, keptSessionId);
    await audit(tx, {
      action: "staff.password_changed",
      summary: `${member.name} changed their password.`,
      subjectId: member.id,
    });
  });
}
