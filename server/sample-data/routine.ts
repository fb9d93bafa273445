import { createCustomer } from "@/server/customers/create-customer";
import { type Amount, parseAmount } from "@/server/kit/money";
import { addTestMethod } from "@/server/sandbox/add-test-method";
import { spendBatch } from "@/server/spending/spend-batch";
import { topUp } from "@/server/top-ups/top-up";
import { getWallet } from "@/server/wallets/get-wallet";
import { openWallet } from "@/server/wallets/open-wallet";
import { CAST, type Character, type Role } from "./cast";
import type { Account, Stage } from "./stage";

export async function join(stage: Stage, role: Role): Promise<void> {
  const { ctx, currency } = stage;
  const { name, address, locale, pays }: Character = CAST[role];
  const { id: customerId } = await createCustomer(ctx, {
    name,
    address,
    locale,
    email: `${role}@sample.invalid`,
    externalId: `sample-${role}`,
  });
  const rates = role === "lab" ? { creditRate: stage.sum(1) / 100n, purchaseRate: (stage.sum(1) * 8n) / 1000n } : {};
  const wallet = await openWallet(ctx, { customerId, currency, ...rates });
  if (pays === "portal" || pays === "charge") await addTestMethod(ctx, { customerId, behaviour: "succeeds" });
  stage.accounts.set(role, { customerId, walletId: wallet.id });
}

async function refill(stage: Stage, role: Role, { customerId, walletId }: Account, amount: Amount): Promise<void> {
  const { ctx, bankAccountId } = stage;
  const { pays } = CAST[role];
  const reference = `SAMPLE-${stage.now.toISOString().slice(0, 10)}`;
  if (pays === "offline") await topUp(ctx, { walletId, method: "offline", amount, bankAccountId, reference });
  else if (pays === "charge") await topUp(ctx, { walletId, method: "charge", amount });
  else await topUp({ ...ctx, actor: { type: "customer", id: customerId } }, { walletId, method: "charge", amount });
}

/** Those who are running low add funds. */
export async function refillAll(stage: Stage): Promise<void> {
  for (const [role, account] of stage.accounts) {
    const { pays, usage, refill: size } = CAST[role];
    if (pays === "never") continue;
    const { available } = await getWallet(stage.ctx, account);
    if (parseAmount(available) < stage.sum(usage * 6)) await refill(stage, role, account, stage.sum(size));
  }
}

/** A day's use, which wanders but is the same on every run, and is light at weekends. */
export async function spendAll(stage: Stage, daysAgo: number): Promise<void> {
  const weekend = [0, 6].includes(stage.now.getUTCDay());
  const items = [...stage.accounts].map(([role, { walletId }], index) => {
    const { usage, work } = CAST[role];
    const wander = 1 + 0.4 * Math.sin(daysAgo * 1.7 + index * 2.3);
    return {
      walletId,
      amount: stage.sum(usage * wander * (weekend ? 0.3 : 1)),
      description: work[daysAgo % work.length],
    };
  });
  await spendBatch(stage.product, { items: items.filter((item) => item.amount > 0n) });
}
