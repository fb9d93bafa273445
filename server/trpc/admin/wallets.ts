import { pageOf } from "@/db/paging";
import { listTransactions, listTransactionsInput } from "@/server/history/list-transactions";
import { historyLineView } from "@/server/history/view";
import { listHolds, listHoldsInput } from "@/server/holds/list-holds";
import { holdView } from "@/server/holds/view";
import { balanceHistory, balanceHistoryInput, balanceHistoryView } from "@/server/wallets/balance-history";
import { closeWallet } from "@/server/wallets/close-wallet";
import { getWallet } from "@/server/wallets/get-wallet";
import { listLots, listLotsInput, lotView } from "@/server/wallets/list-lots";
import { listWallets, listWalletsInput } from "@/server/wallets/list-wallets";
import { walletRef } from "@/server/wallets/load";
import { openWallet, openWalletInput } from "@/server/wallets/open-wallet";
import { closePreviewView, previewClose } from "@/server/wallets/preview-close";
import { expiriesView, upcomingExpiries } from "@/server/wallets/upcoming-expiries";
import { updateWallet, updateWalletInput } from "@/server/wallets/update-wallet";
import { walletView } from "@/server/wallets/view";
import { router, staff } from "../procedures";

export const walletsRouter = router({
  list: staff
    .input(listWalletsInput)
    .output(pageOf(walletView))
    .query(({ ctx, input }) => listWallets(ctx, input)),
  get: staff
    .input(walletRef)
    .output(walletView)
    .query(({ ctx, input }) => getWallet(ctx, input)),
  history: staff
    .input(listTransactionsInput)
    .output(pageOf(historyLineView))
    .query(({ ctx, input }) => listTransactions(ctx, input)),
  expiries: staff
    .input(walletRef)
    .output(expiriesView)
    .query(({ ctx, input }) => upcomingExpiries(ctx, input)),
  holds: staff
    .input(listHoldsInput)
    .output(pageOf(holdView))
    .query(({ ctx, input }) => listHolds(ctx, input)),
  balanceHistory: staff
    .input(balanceHistoryInput)
    .output(balanceHistoryView)
    .query(({ ctx, input }) => balanceHistory(ctx, input)),
  lots: staff
    .input(listLotsInput)
    .output(pageOf(lotView))
    .query(({ ctx, input }) => listLots(ctx, input)),
  open: staff
    .input(openWalletInput)
    .output(walletView)
    .mutation(({ ctx, input }) => openWallet(ctx, input)),
  update: staff
    .input(updateWalletInput)
    .output(walletView)
    .mutation(({ ctx, input }) => updateWallet(ctx, input)),
  previewClose: staff
    .input(walletRef)
    .output(closePreviewView)
    .query(({ ctx, input }) => previewClose(ctx, input)),
  close: staff
    .input(walletRef)
    .output(walletView)
    .mutation(({ ctx, input }) => closeWallet(ctx, input)),
});
