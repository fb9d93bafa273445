import { and, eq, inArray, isNotNull, isNull, lte } from "drizzle-orm";
import { rules } from "@/db/schema/automation";
import { payments } from "@/db/schema/payments";
import { topUps } from "@/db/schema/top-ups";
import { wallets } from "@/db/schema/wallets";
import type { Moment } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { eachAlone } from "@/server/kit/each-alone";
import { pursuePayments } from "@/server/payments/pursue-payment";
import { look } from "./look";

const WALLETS_AT_ONCE = 50;

/** A rule that was resumed gives up the payment that it had been waiting on, which would otherwise stand in its way. */
async function dropUnconfirmed(moment: Moment, walletId: string): Promise<void> {
  const ofResumedRule = moment.db
    .select({ id: topUps.id })
    .from(topUps)
    .innerJoin(rules, eq(rules.walletId, topUps.walletId))
    .where(
      and(
        eq(topUps.walletId, walletId),
        eq(topUps.trigger, "rule"),
        eq(topUps.status, "pending"),
        isNull(rules.pausedFor),
      ),
    );
  await pursuePayments(moment, and(inArray(payments.topUpId, ofResumedRule), eq(payments.status, "requires_action")), {
    cancel: true,
  });
}

/** Looks at the rules that a movement has prompted, or whose pause, wait or cap has ended. */
export async function sweepRules(moment: Moment): Promise<number> {
  const [prompted, retrying] = await Promise.all([
    moment.db
      .select({ id: wallets.id })
      .from(wallets)
      .where(isNotNull(wallets.lookAt))
      .orderBy(wallets.lookAt)
      .limit(WALLETS_AT_ONCE),
    moment.db
      .select({ id: rules.walletId })
      .from(rules)
      .where(lte(rules.retryAt, moment.now))
      .orderBy(rules.retryAt)
      .limit(WALLETS_AT_ONCE),
  ]);
  for (const { id } of retrying) await dropUnconfirmed(moment, id);
  return eachAlone("look at a rule", new Set([...prompted, ...retrying].map(({ id }) => id)), (id) =>
    transact(moment, (tx) => look(tx, id)),
  );
}
