import { eq } from "drizzle-orm";
import { z } from "zod";
import { ALERT_LEVELS, type StoredAlerts, wallets } from "@/db/schema/wallets";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import { amountOrZero, id } from "@/server/kit/fields";
import { requireNotClosed, requireOwnBalance } from "@/server/ledger/guards";
import { lockWallet } from "@/server/ledger/move";
import { reviewCustomerAlerts } from "@/server/ledger/projection";
import { walletLabel, walletUnderLock } from "@/server/wallets/load";
import { NONE, readAlerts } from "./read";
import { type AlertsView, condition, watched } from "./view";

const level = z
  .strictObject({ threshold: amountOrZero, condition: condition.optional().describe("`below` unless given.") })
  .nullish();

export const setAlertsInput = z.strictObject({
  walletId: id,
  on: watched.optional().describe("`balance` unless given."),
  enabled: z.boolean().optional(),
  info: level,
  warning: level,
  critical: level,
});

/** Replaces a wallet's alerts, and judges them at once. With no level, it has none. */
export async function setAlerts(ctx: Context, input: z.output<typeof setAlertsInput>): Promise<AlertsView> {
  authorize(ctx.actor, "customers");
  const { walletId, on = "balance", enabled = true } = input;
  return transact(ctx, async (tx) => {
    const wallet = await walletUnderLock(tx, walletId);
    requireOwnBalance(wallet);
    requireNotClosed(await lockWallet(tx, walletId));
    const alerts = { ...NONE, on, enabled };
    for (const name of ALERT_LEVELS) {
      const given = input[name];
      if (given)
        alerts[name] = {
          threshold: wireAmount(given.threshold, wallet.currency),
          condition: given.condition ?? "below",
        };
    }
    const store = (value: StoredAlerts | null) =>
      tx.db.update(wallets).set({ alerts: value }).where(eq(wallets.id, walletId));
    // Judged even when there are none left, so that a raised alert ends with an event.
    await store(alerts);
    await reviewCustomerAlerts(tx, wallet.customerId);
    if (ALERT_LEVELS.every((name) => !alerts[name])) await store(null);
    await audit(tx, {
      action: "wallet.alerts_changed",
      summary: `Changed the alerts of ${walletLabel(wallet)}.`,
      subjectId: walletId,
      customerId: wallet.customerId,
    });
    return readAlerts(tx, walletId);
  });
}
