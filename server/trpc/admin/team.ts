import { changeRole, changeRoleInput } from "@/server/access/change-role";
import { createResetLink, createResetLinkInput } from "@/server/access/create-reset-link";
import { inviteMember, inviteMemberInput } from "@/server/access/invite-member";
import { listTeam } from "@/server/access/list-team";
import { removeMember, removeMemberInput } from "@/server/access/remove-member";
import { resetSecondFactor, resetSecondFactorInput } from "@/server/access/reset-second-factor";
import { linkView, memberView, teamView } from "@/server/access/view";
import { withdrawInvitation, withdrawInvitationInput } from "@/server/access/withdraw-invitation";
import { router, staff } from "../procedures";

export const teamRouter = router({
  list: staff.output(teamView).query(({ ctx }) => listTeam(ctx)),
  invite: staff
    .input(inviteMemberInput)
    .output(linkView)
    .mutation(({ ctx, input }) => inviteMember(ctx, input)),
  withdrawInvitation: staff.input(withdrawInvitationInput).mutation(({ ctx, input }) => withdrawInvitation(ctx, input)),
  changeRole: staff
    .input(changeRoleInput)
    .output(memberView)
    .mutation(({ ctx, input }) => changeRole(ctx, input)),
  createResetLink: staff
    .input(createResetLinkInput)
    .output(linkView)
    .mutation(({ ctx, input }) => createResetLink(ctx, input)),
  resetSecondFactor: staff.input(resetSecondFactorInput).mutation(({ ctx, input }) => resetSecondFactor(ctx, input)),
  remove: staff.input(removeMemberInput).mutation(({ ctx, input }) => removeMember(ctx, input)),
});
