import { z } from "zod";
import { alertState } from "@/db/schema/wallets";
import { out } from "@/server/kit/fields";

export const condition = z.enum(["above", "below"]);

export const watched = z.enum(["balance", "projectedBalance"]);

const levelView = z.object({ threshold: out.amount, condition }).nullable();

export const alertsView = z
  .object({
    walletId: out.id,
    state: z.enum(alertState.enumValues).describe("The most severe level whose threshold is met or passed."),
    enabled: z.boolean(),
    on: watched,
    info: levelView,
    warning: levelView,
    critical: levelView,
  })
  .meta({ id: "Alerts" });

export type AlertsView = z.output<typeof alertsView>;
