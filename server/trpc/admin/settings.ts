import { getSettings } from "@/server/settings/get-settings";
import { removeLogo } from "@/server/settings/logo/remove-logo";
import { updateSettings, updateSettingsInput } from "@/server/settings/update-settings";
import { settingsView } from "@/server/settings/view";
import { router, staff } from "../procedures";

export const settingsRouter = router({
  get: staff.output(settingsView).query(({ ctx }) => getSettings(ctx)),
  update: staff
    .input(updateSettingsInput)
    .output(settingsView)
    .mutation(({ ctx, input }) => updateSettings(ctx, input)),
  removeLogo: staff.output(settingsView).mutation(({ ctx }) => removeLogo(ctx)),
});
