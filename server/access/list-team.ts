import { and, eq } from "drizzle-orm";
import { accessLinks, secondFactors, staff } from "@/db/schema/access";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { isLive } from "./lifetimes";
import { onTeam } from "./team";
import { type TeamView, viewInvitation, viewMember } from "./view";

export async function listTeam(ctx: Context): Promise<TeamView> {
  authorize(ctx.actor, "team");
  const members = await ctx.db
    .select({ staff, lastStep: secondFactors.lastStep })
    .from(staff)
    .leftJoin(secondFactors, eq(secondFactors.staffId, staff.id))
    .where(onTeam)
    .orderBy(staff.id);
  const invitations = await ctx.db
    .select()
    .from(accessLinks)
    .where(and(eq(accessLinks.purpose, "invitation"), isLive(accessLinks)))
    .orderBy(accessLinks.id);
  return {
    members: members.map((row) => ({ ...viewMember(row.staff), hasSecondFactor: row.lastStep !== null })),
    invitations: invitations.map(viewInvitation),
  };
}
