import { sweepExpiryNotices } from "@/server/alerts/sweep-expiry-notices";
import { sweepRules } from "@/server/auto-top-up/sweep-rules";
import { contextFor, type Moment, momentOf } from "@/server/context/context";
import { sweepEvents } from "@/server/events/sweep-events";
import { sweepImports } from "@/server/imports/sweep-imports";
import { SYSTEM } from "@/server/kit/actor";
import { sweepMail } from "@/server/mail/sweep-mail";
import { sweepPayments } from "@/server/payments/sweep-payments";
import { sweepDailyCheck } from "@/server/reports/sweep-daily-check";
import { sweepDayTotals } from "@/server/reports/totals/sweep-day-totals";
import { sweepSchedules } from "@/server/schedules/sweep-schedules";
import { sweepDueWallets } from "@/server/wallets/sweep-due-wallets";
import { deliveriesInHand, sweepDeliveries } from "@/server/webhooks/sweep-deliveries";

/**
 * Does a bounded helping of what has fallen due by the product's clock, and answers how much that was. One that leaves
 * work running in the background calls `wake` when that ends.
 */
export type Sweep = (moment: Moment, wake: () => void) => Promise<number>;

/**
 * A sweep finds its work in rows that were committed with the change, and any number may run at once. Each is listed
 * before those that it makes work for.
 */
export const SWEEPS: Record<string, Sweep> = {
  imports: sweepImports,
  wallets: sweepDueWallets,
  expiryNotices: sweepExpiryNotices,
  schedules: sweepSchedules,
  rules: sweepRules,
  payments: sweepPayments,
  events: sweepEvents,
  webhooks: sweepDeliveries,
  mail: sweepMail,
  dayTotals: sweepDayTotals,
  dailyCheck: sweepDailyCheck,
};

export const runSweep = async (sweep: Sweep, wake = () => {}) => sweep(await momentOf(contextFor(SYSTEM)), wake);

// Under steady traffic something is always due, so there has to be an end.
const MOST_ROUNDS = 200;

/** Sweeps until nothing is due, including what the sweeps themselves bring about. */
export async function runDueWork(): Promise<void> {
  for (let round = 0, done = 1; done > 0 && round < MOST_ROUNDS; round++) {
    done = 0;
    for (const sweep of Object.values(SWEEPS)) done += await runSweep(sweep);
    await deliveriesInHand();
  }
}
