import type { Tx } from "@/server/context/context";
import { attempt } from "@/server/context/transact";
import { dayOf } from "@/server/kit/calendar";
import { parseAmount } from "@/server/kit/money";
import { isRefusal } from "@/server/kit/refusal";
import { takePrompt } from "@/server/ledger/commands/rule-watch";
import type { Size } from "@/server/ledger/commands/size";
import { move } from "@/server/ledger/move";
import { walletUnderLock } from "@/server/wallets/load";
import { readWallet } from "@/server/wallets/read";
import type { WalletRow } from "@/server/wallets/view";
import { ceilingsOf, usageOf } from "./ceilings";
import { fund } from "./fund";
import { type Ceiling, fitted, wantedBy } from "./plan";
import { findRule } from "./read";
import { saveRule } from "./standing";
import type { Rule } from "./view";

const holding = (why?: Omit<Ceiling, "most">) => ({
  heldBack: why ? { reason: why.reason, message: why.message } : null,
  retryAt: why?.until ?? null,
  waitUntil: null,
});

async function fire(tx: Tx, rule: Rule, wallet: WalletRow, wanted: Size): Promise<void> {
  const usage = await usageOf(tx, wallet.id);
  if (usage.inFlight) return saveRule(tx, rule, { retryAt: null });
  const { size, cutBy } = fitted(rule, wallet, wanted, await ceilingsOf(tx, rule, wallet, usage));
  if (size) {
    const terms = { source: rule.source, paymentMethodId: rule.paymentMethodId ?? undefined, note: cutBy?.message };
    await fund(tx, wallet, { ...terms, size, description: "Automatic top-up" });
  }
  await saveRule(tx, rule, holding(cutBy), size && "auto_top_up.fired");
  const month = dayOf(tx.now, tx.settings.timeZone).slice(0, 7);
  if (cutBy?.reason === "monthly_cap" && rule.capReachedIn !== month)
    await saveRule(tx, rule, { capReachedIn: month }, "auto_top_up.cap_reached");
}

/** Under the customer's lock, so that however many workers look at once, one fires and the rest find it in flight. */
export async function look(tx: Tx, walletId: string): Promise<void> {
  const wallet = await walletUnderLock(tx, walletId);
  const rule = await findRule(tx, walletId);
  const retrying = rule?.retryAt && rule.retryAt <= tx.now;
  if (!wallet.lookAt && !retrying) return;
  const prompt = await move(tx, takePrompt(walletId));
  if (!rule || (rule.waitUntil && rule.waitUntil > tx.now)) return;
  if (!rule.enabled || rule.pausedFor) return saveRule(tx, rule, holding());
  const dailySpend = rule.runway ? parseAmount((await readWallet(tx, walletId)).dailySpend) : 0n;
  const outcome = await attempt(tx, async (trial) => {
    const wanted = wantedBy(rule, wallet, { ...prompt, dailySpend });
    // What held it back last time still explains a top-up that was smaller than asked, until that reason ends.
    if (wanted) await fire(trial, rule, wallet, wanted);
    else if (retrying) await saveRule(trial, rule, holding());
  });
  if (isRefusal(outcome)) await saveRule(tx, rule, holding({ reason: outcome.code, message: outcome.message }));
}
