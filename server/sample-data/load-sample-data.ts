import { eq } from "drizzle-orm";
import { apiKeys } from "@/db/schema/access";
import { settings } from "@/db/schema/settings";
import { createApiKey } from "@/server/access/create-api-key";
import { createBankAccount } from "@/server/banking/create-bank-account";
import { type Context, momentOf } from "@/server/context/context";
import { runDueWork } from "@/server/due-work/run-due-work";
import { authorize } from "@/server/kit/actor";
import { DAY, HOUR, later } from "@/server/kit/calendar";
import { decimalsOf } from "@/server/kit/currency";
import { roundDown } from "@/server/kit/money";
import { requireSandbox } from "@/server/sandbox/require-sandbox";
import { portalLimitsOf } from "@/server/settings/portal-limits";
import { CAST, type Role } from "./cast";
import { join, refillAll, spendAll } from "./routine";
import { AUTOMATED_DAYS, playScenes } from "./scenes";
import type { Stage } from "./stage";
import { importSampleStatements } from "./statement";

const ROLES = Object.keys(CAST) as Role[];
const DAYS = Math.max(...ROLES.map((role) => CAST[role].since));

/** Gives a new sandbox some months of history. It turns the clock back, and lives through them with the real verbs. */
export async function loadSampleData(ctx: Context): Promise<void> {
  requireSandbox();
  authorize(ctx.actor, "settings");
  const today = await momentOf(ctx);
  const currency = today.settings.defaultCurrency;
  const { perPayment } = portalLimitsOf(today.settings, currency);
  const sum = (size: number) =>
    roundDown((perPayment * BigInt(Math.round(size * 100))) / 10_000n, Math.min(2, decimalsOf(currency)));
  const turnBack = (by: number) => ctx.db.update(settings).set({ clockOffsetMs: today.settings.clockOffsetMs - by });
  try {
    await turnBack((DAYS + 1) * DAY);
    const bankAccount = await createBankAccount(ctx, { name: "Sample bank account", currency });
    const { id, scopes } = await createApiKey(ctx, { name: "Sample product", scopes: ["spend"] });
    const product: Context = { ...ctx, actor: { type: "api_key", id, scopes } };
    const stage: Stage = {
      ctx,
      product,
      now: today.now,
      currency,
      bankAccountId: bankAccount.id,
      accounts: new Map(),
      sum,
    };
    for (let daysAgo = DAYS; daysAgo > 0; daysAgo--) {
      // Not at the same hour every day, which no real history would be.
      const back = Math.round(daysAgo * DAY + 3 * HOUR * Math.sin(daysAgo));
      await turnBack(back);
      stage.now = later(today.now, -back);
      for (const role of ROLES) if (CAST[role].since === daysAgo) await join(stage, role);
      await refillAll(stage);
      await playScenes(stage, daysAgo);
      await spendAll(stage, daysAgo);
      if (daysAgo <= AUTOMATED_DAYS) await runDueWork();
    }
    await importSampleStatements(stage);
    await ctx.db.update(apiKeys).set({ lastUsedAt: stage.now }).where(eq(apiKeys.id, id));
  } finally {
    await turnBack(0);
  }
}
