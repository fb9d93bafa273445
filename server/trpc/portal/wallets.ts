import { pageOf } from "@/db/paging";
import { getTransferDetails, transferDetailsView } from "@/server/banking/get-transfer-details";
import { listTransactions, listTransactionsInput } from "@/server/history/list-transactions";
import { historyLineView } from "@/server/history/view";
import { listHolds, listHoldsInput } from "@/server/holds/list-holds";
import { holdView } from "@/server/holds/view";
import { getWallet } from "@/server/wallets/get-wallet";
import { listWallets, listWalletsInput } from "@/server/wallets/list-wallets";
import { walletRef } from "@/server/wallets/load";
import { expiriesView, upcomingExpiries } from "@/server/wallets/upcoming-expiries";
import { walletView } from "@/server/wallets/view";
import { customer, router } from "../procedures";

export const walletsRouter = router({
  list: customer
    .input(listWalletsInput)
    .output(pageOf(walletView))
    .query(({ ctx, input }) => listWallets(ctx, input)),
  get: customer
    .input(walletRef)
    .output(walletView)
    .query(({ ctx, input }) => getWallet(ctx, input)),
  history: customer
    .input(listTransactionsInput)
    .output(pageOf(historyLineView))
    .query(({ ctx, input }) => listTransactions(ctx, input)),
  expiries: customer
    .input(walletRef)
    .output(expiriesView)
    .query(({ ctx, input }) => upcomingExpiries(ctx, input)),
  transferDetails: customer
    .input(walletRef)
    .output(transferDetailsView)
    .query(({ ctx, input }) => getTransferDetails(ctx, input)),
  holds: customer
    .input(listHoldsInput)
    .output(pageOf(holdView))
    .query(({ ctx, input }) => listHolds(ctx, input)),
});
