import { statementsOn } from "@/db/statements";
import type { Tx } from "@/server/context/context";
import { decide } from "./decide";
import { lockAndLoad } from "./load";
import { reviewAlerts } from "./projection";
import type { Command } from "./sheet";
import { write } from "./write";

async function loadAndDecide<Result>(tx: Tx, command: Command<Result>) {
  const sheet = await lockAndLoad(statementsOn(tx.db), [command], tx);
  const outcome = decide(sheet, command);
  if (outcome.refusal) throw outcome.refusal;
  return { sheet, result: outcome.result };
}

/** Takes one command through the three steps: lock and load, decide, write. */
export async function move<Result>(tx: Tx, command: Command<Result>): Promise<Result> {
  const { sheet, result } = await loadAndDecide(tx, command);
  await write(statementsOn(tx.db), sheet);
  // A top-up that goes straight on to pay an invoice is no recovery, so alerts judge only what is committed.
  for (const { id: walletId, alerts } of sheet.changed.wallets) {
    if (alerts) tx.beforeCommit.set(`alerts of ${walletId}`, (last) => reviewAlerts(last, [{ walletId }]));
  }
  return result;
}

/** What `move` would answer, with nothing written. */
export const rehearse = async <Result>(tx: Tx, command: Command<Result>) => (await loadAndDecide(tx, command)).result;

/** Locks a wallet until the transaction ends, and gives its state as of now. */
export const lockWallet = (tx: Tx, walletId: string) => move(tx, { walletId, decide: (_sheet, wallet) => wallet });
