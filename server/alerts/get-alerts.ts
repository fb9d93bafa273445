import type { z } from "zod";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { currentWallet } from "@/server/wallets/current";
import type { walletRef } from "@/server/wallets/load";
import { readAlerts } from "./read";
import type { AlertsView } from "./view";

export async function getAlerts(ctx: Context, { walletId }: z.output<typeof walletRef>): Promise<AlertsView> {
  authorize(ctx.actor, "read");
  await currentWallet(ctx, walletId);
  return readAlerts(ctx, walletId);
}
