import type { StoredAlerts } from "@/db/schema/wallets";
import type { Context } from "@/server/context/context";
import { loadWallet } from "@/server/wallets/load";
import type { AlertsView } from "./view";

export const NONE: StoredAlerts = { enabled: false, on: "balance", info: null, warning: null, critical: null };

export async function readAlerts(ctx: Context, walletId: string): Promise<AlertsView> {
  const { alerts, alertState: state } = await loadWallet(ctx, walletId);
  return { walletId, state, ...(alerts ?? NONE) };
}
