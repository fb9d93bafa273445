import { getAlerts } from "@/server/alerts/get-alerts";
import { setAlerts, setAlertsInput } from "@/server/alerts/set-alerts";
import { alertsView } from "@/server/alerts/view";
import { walletRef } from "@/server/wallets/load";
import { router, staff } from "../procedures";

export const alertsRouter = router({
  get: staff
    .input(walletRef)
    .output(alertsView)
    .query(({ ctx, input }) => getAlerts(ctx, input)),
  set: staff
    .input(setAlertsInput)
    .output(alertsView)
    .mutation(({ ctx, input }) => setAlerts(ctx, input)),
});
