import { and, eq, inArray } from "drizzle-orm";
import type { z } from "zod";
import { rules, schedules } from "@/db/schema/automation";
import { holds } from "@/db/schema/ledger";
import { isUnsettledAdvance, topUps } from "@/db/schema/top-ups";
import { audit } from "@/server/context/audit";
import type { Context, Tx } from "@/server/context/context";
import { emit } from "@/server/context/events";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { close } from "@/server/ledger/commands/status";
import { move } from "@/server/ledger/move";
import { walletLabel, type walletRef, walletUnderLock } from "./load";
import { readWallet } from "./read";
import type { WalletView } from "./view";

export async function refuseUnfinished(tx: Tx, walletIds: string[]): Promise<void> {
  if (await tx.db.$count(topUps, and(inArray(topUps.walletId, walletIds), isUnsettledAdvance))) {
    throw new Refusal("wallet_in_use", "An advance is still unsettled. Settle or cancel it before closing.");
  }
  if (await tx.db.$count(holds, and(inArray(holds.viaWalletId, walletIds), eq(holds.status, "open")))) {
    throw new Refusal("wallet_in_use", "This wallet has open holds. Capture or release them before closing.");
  }
}

export async function closeWallet(ctx: Context, { walletId }: z.output<typeof walletRef>): Promise<WalletView> {
  authorize(ctx.actor, "money");
  return transact(ctx, async (tx) => {
    const wallet = await walletUnderLock(tx, walletId);
    const closed = await move(tx, close(walletId));
    await refuseUnfinished(tx, closed);
    await tx.db.delete(rules).where(inArray(rules.walletId, closed));
    await tx.db.delete(schedules).where(inArray(schedules.walletId, closed));
    await audit(tx, {
      action: "wallet.closed",
      summary: `Closed ${walletLabel(wallet)}.`,
      subjectId: walletId,
      customerId: wallet.customerId,
    });
    for (const each of closed) await emit(tx, "wallet.closed", await readWallet(tx, each));
    return readWallet(tx, walletId);
  });
}
