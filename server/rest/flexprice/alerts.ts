import { z } from "zod";
import { getAlerts } from "@/server/alerts/get-alerts";
import { setAlerts } from "@/server/alerts/set-alerts";
import type { Context } from "@/server/context/context";
import { amountOrZero } from "@/server/kit/fields";
import { asNumber, fromNumber, numberView } from "../compatible/numbers";
import { showMoney } from "./credits";
import { optional, yesOrNo } from "./fields";

const condition = z.enum(["above", "below"]);
const level = optional(z.strictObject({ threshold: fromNumber(amountOrZero), condition: optional(condition) }));
const levelView = z.object({ threshold: numberView, condition }).nullable();

export const alertSettingsInput = z
  .strictObject({ alert_enabled: optional(yesOrNo), info: level, warning: level, critical: level })
  .describe("Replaces them all. Thresholds are in the wallet's currency, and are compared with `real_time_balance`.");

export const alertSettingsView = z.object({
  alert_enabled: z.boolean(),
  info: levelView,
  warning: levelView,
  critical: levelView,
});

export const replaceAlerts = (
  ctx: Context,
  walletId: string,
  { alert_enabled, ...levels }: z.output<typeof alertSettingsInput>,
) => setAlerts(ctx, { walletId, on: "projectedBalance", enabled: alert_enabled, ...levels });

/** Alerts are the company's own, so a customer is shown none. */
export async function showAlerts(ctx: Context, walletId: string): Promise<z.output<typeof alertSettingsView> | null> {
  if (ctx.actor.type === "customer") return null;
  const { enabled, info, warning, critical } = await getAlerts(ctx, { walletId });
  const show = (set: typeof info) => set && { threshold: asNumber(showMoney(set.threshold)), condition: set.condition };
  return { alert_enabled: enabled, info: show(info), warning: show(warning), critical: show(critical) };
}
