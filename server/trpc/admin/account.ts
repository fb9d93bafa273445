import { changeName, changeNameInput } from "@/server/access/change-name";
import { changePassword, changePasswordInput } from "@/server/access/change-password";
import { confirmSecondFactor, confirmSecondFactorInput } from "@/server/access/confirm-second-factor";
import { getSecondFactor } from "@/server/access/get-second-factor";
import { startSecondFactor, startSecondFactorInput } from "@/server/access/start-second-factor";
import { stopSecondFactor, stopSecondFactorInput } from "@/server/access/stop-second-factor";
import { memberView, recoveryCodesView, secondFactorSetupView, secondFactorView } from "@/server/access/view";
import { router, staff } from "../procedures";

export const accountRouter = router({
  get: staff.output(memberView).query(({ ctx }) => ctx.session.member),
  changeName: staff
    .input(changeNameInput)
    .output(memberView)
    .mutation(({ ctx, input }) => changeName(ctx, input)),
  changePassword: staff
    .input(changePasswordInput)
    .mutation(({ ctx, input }) => changePassword(ctx, input, ctx.session.id)),
  secondFactor: staff.output(secondFactorView).query(({ ctx }) => getSecondFactor(ctx)),
  startSecondFactor: staff
    .input(startSecondFactorInput)
    .output(secondFactorSetupView)
    .mutation(({ ctx, input }) => startSecondFactor(ctx, input)),
  confirmSecondFactor: staff
    .input(confirmSecondFactorInput)
    .output(recoveryCodesView)
    .mutation(({ ctx, input }) => confirmSecondFactor(ctx, input, ctx.session.id)),
  stopSecondFactor: staff.input(stopSecondFactorInput).mutation(({ ctx, input }) => stopSecondFactor(ctx, input)),
});
