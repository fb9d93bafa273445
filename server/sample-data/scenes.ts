import { setAlerts } from "@/server/alerts/set-alerts";
import { setRule } from "@/server/auto-top-up/set-rule";
import { placeHold } from "@/server/holds/place-hold";
import { createInvoice } from "@/server/invoices/create-invoice";
import { DAY, later } from "@/server/kit/calendar";
import { required } from "@/server/kit/refusal";
import { addTestMethod } from "@/server/sandbox/add-test-method";
import { sendTopUpEvent } from "@/server/sandbox/send-event";
import { createSchedule } from "@/server/schedules/create-schedule";
import { spend } from "@/server/spending/spend";
import { revertTopUp } from "@/server/top-ups/revert-top-up";
import { topUp } from "@/server/top-ups/top-up";
import { makeTransfer } from "@/server/transfers/make-transfer";
import { openWallet } from "@/server/wallets/open-wallet";
import type { Role } from "./cast";
import type { Account, Stage } from "./stage";

type Scene = (stage: Stage, account: Account) => Promise<unknown>;

const grant =
  (size: number, days: number, description: string, draft = false): Scene =>
  ({ ctx, now, sum }, { walletId }) =>
    topUp(ctx, { walletId, method: "free", amount: sum(size), expiresAt: later(now, days * DAY), description, draft });

const bill =
  (plan: number, usage: number, draft = false): Scene =>
  ({ ctx, currency, sum }, { customerId }) =>
    createInvoice(ctx, {
      ...{ customerId, currency, draft },
      lines: [
        { description: "Monthly plan", amount: sum(plan), taxAmount: sum(plan * 0.2) },
        { description: "Usage above the plan", amount: sum(usage), taxAmount: sum(usage * 0.2), priceType: "usage" },
      ],
    });

const keyedInTwice: Scene = async ({ ctx, sum, bankAccountId }, { walletId }) => {
  const mistake = await topUp(ctx, {
    walletId,
    method: "offline",
    amount: sum(1500),
    bankAccountId,
    comment: "From the weekly bank run",
  });
  await revertTopUp(ctx, { topUpId: mistake.id, reason: "Recorded twice" });
};

const fundDepots: Scene = async ({ ctx, product, currency, sum, bankAccountId }, { customerId, walletId }) => {
  await topUp(ctx, {
    walletId,
    method: "offline",
    amount: sum(600),
    bankAccountId,
    description: "Budget for the depots",
  });
  for (const [name, size] of [
    ["North depot", 350],
    ["South depot", 200],
  ] as const) {
    const depot = await openWallet(ctx, { customerId, currency, parentId: walletId, name });
    await makeTransfer(ctx, { fromWalletId: walletId, toWalletId: depot.id, amount: sum(size) });
    await spend(product, { walletId: depot.id, amount: sum(size * 0.3), description: "Shipping labels" });
  }
  await openWallet(ctx, { customerId, currency, parentId: walletId, name: "Head office", funds: "shared" });
};

const partlyRefunded: Scene = async ({ ctx, sum }, { walletId }) => {
  const bought = await topUp(ctx, { walletId, method: "charge", amount: sum(100) });
  await sendTopUpEvent(ctx, { topUpId: bought.id, type: "refunded", amount: sum(40) });
};

const owedBack: Scene = async ({ ctx, sum }, { walletId }) => {
  const bought = await topUp(ctx, { walletId, method: "charge", amount: sum(75) });
  await revertTopUp(ctx, { topUpId: bought.id, reason: "Meant for a sister company" });
};

const cardGoesBad: Scene = async (stage, account) => {
  await addTestMethod(stage.ctx, { customerId: account.customerId, behaviour: "declines" });
  await bill(90, 20)(stage, account);
};

const customerSetsRule: Scene = ({ ctx, sum }, { customerId, walletId }) =>
  setRule(
    { ...ctx, actor: { type: "customer", id: customerId } },
    { walletId, threshold: sum(60), amount: sum(40), monthlyCap: sum(200) },
  );

const weeklyBudget: Scene = ({ ctx, sum }, { walletId }) =>
  createSchedule(ctx, { walletId, cron: "0 9 * * 1", timeZone: "Europe/Paris", amount: sum(60) });

const watchedByStaff: Scene = async ({ ctx, sum }, { walletId }) => {
  await setRule(ctx, { walletId, threshold: sum(10), target: sum(80) });
  await setAlerts(ctx, { walletId, warning: { threshold: sum(12) }, critical: { threshold: sum(3) } });
};

/** Rules and schedules start this many days ago. Only from then on is the work that falls due run each day. */
export const AUTOMATED_DAYS = 21;

/** What happens out of the routine: how many days ago, and to whom. */
const SCENES: [daysAgo: number, Role, Scene][] = [
  [120, "studio", grant(20, 30, "Welcome credit")],
  [80, "clinic", bill(49, 18)],
  [66, "freight", keyedInTwice],
  [50, "clinic", bill(49, 32)],
  [45, "trial", grant(25, 30, "Trial credit")],
  [33, "lab", partlyRefunded],
  [24, "freight", fundDepots],
  [AUTOMATED_DAYS, "studio", customerSetsRule],
  [AUTOMATED_DAYS, "clinic", weeklyBudget],
  [20, "clinic", bill(49, 27)],
  [9, "broker", ({ ctx, sum }, { walletId }) => topUp(ctx, { walletId, method: "advance", amount: sum(1000) })],
  [7, "agency", owedBack],
  [6, "agency", grant(60, 21, "Apology for an outage", true)],
  [4, "freight", ({ ctx, sum }, { walletId }) => topUp(ctx, { walletId, method: "invoice", amount: sum(2500) })],
  [3, "shop", watchedByStaff],
  [2, "shop", cardGoesBad],
  [1, "studio", grant(15, 14, "Referral reward")],
  [1, "clinic", bill(49, 11, true)],
  [
    1,
    "lab",
    ({ product, sum }, { walletId }) => placeHold(product, { walletId, amount: sum(12), description: "Training run" }),
  ],
];

export async function playScenes(stage: Stage, daysAgo: number): Promise<void> {
  for (const [, role, scene] of SCENES.filter(([day]) => day === daysAgo)) {
    await scene(stage, required(stage.accounts.get(role), "sample customer"));
  }
}
