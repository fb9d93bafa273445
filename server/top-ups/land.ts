import type { Tx } from "@/server/context/context";
import { payOpenInvoices } from "@/server/invoices/pay-from-wallet";
import { DAY, later } from "@/server/kit/calendar";
import type { Source } from "@/server/ledger/accounts";
import { credit } from "@/server/ledger/commands/credit";
import { move } from "@/server/ledger/move";
import { loadWallet } from "@/server/wallets/load";
import { saveTopUp } from "./load";
import { partsOf } from "./parts";
import type { TopUp } from "./view";

const EXPIRY_NOTICE = 7 * DAY;

/** A payment that took longer than its credit was to last still gets the whole span. */
function expiryOnLanding({ expiresAt, createdAt }: TopUp, now: Date): Date | null {
  return expiresAt && expiresAt <= now ? later(now, expiresAt.getTime() - createdAt.getTime()) : expiresAt;
}

/** Credits the wallet with a top-up, which then pays what invoices it can. The caller holds the customer's lock. */
export async function land(tx: Tx, topUp: TopUp, source: Source, effectiveOn?: string): Promise<TopUp> {
  const wallet = await loadWallet(tx, topUp.walletId);
  const main = wallet.parentId ? await loadWallet(tx, wallet.parentId) : wallet;
  // Money that reaches a closed wallet is owed back whole, so it carries neither fee nor bonus.
  const price = main.status === "closed" ? { paidCredit: topUp.amount, freeCredit: 0n } : {};
  const { id: topUpId, priority, description, metadata } = topUp;
  const expiresAt = expiryOnLanding(topUp, tx.now);
  const parts = partsOf({ ...topUp, ...price }, topUp.amount);
  const transaction = await move(
    tx,
    credit(wallet.id, { ...parts, topUpId, priority, expiresAt, source, effectiveOn, description, metadata }),
  );
  await payOpenInvoices(tx, wallet);
  return saveTopUp(tx, topUpId, {
    ...price,
    status: "completed",
    completedAt: tx.now,
    failureReason: null,
    expiresAt,
    expiryNoticeAt: expiresAt && later(expiresAt, -EXPIRY_NOTICE),
    transactionId: transaction.id,
  });
}
