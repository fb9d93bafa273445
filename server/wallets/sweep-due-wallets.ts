import { asc, lte } from "drizzle-orm";
import { wallets } from "@/db/schema/wallets";
import { statementsOn } from "@/db/statements";
import type { Moment } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { lockAndLoad } from "@/server/ledger/load";
import { watchAllAlerts } from "@/server/ledger/watch";
import { write } from "@/server/ledger/write";

const WALLETS_AT_ONCE = 100;

/** Books the expiries and time-outs that nobody's request has booked yet. Answers how many wallets it did. */
export async function sweepDueWallets(moment: Moment): Promise<number> {
  const due = await moment.db
    .select({ walletId: wallets.id })
    .from(wallets)
    .where(lte(wallets.dueAt, moment.now))
    .orderBy(asc(wallets.dueAt))
    .limit(WALLETS_AT_ONCE);
  if (due.length === 0) return 0;
  return transact(moment, async (tx) => {
    const send = statementsOn(tx.db);
    // Whoever has a wallet locked catches it up themselves.
    const sheet = await lockAndLoad(send, due, { actor: tx.actor, now: tx.now, ifLocked: "skip" });
    watchAllAlerts(sheet);
    await write(send, sheet);
    return sheet.changed.wallets.size;
  });
}
