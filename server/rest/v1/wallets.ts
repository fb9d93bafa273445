import { pageOf } from "@/db/paging";
import { getTransaction, transactionDetailView, transactionRef } from "@/server/history/get-transaction";
import { activityView, listActivity, listActivityInput } from "@/server/history/list-activity";
import { listTransactions, listTransactionsInput } from "@/server/history/list-transactions";
import { historyLineView } from "@/server/history/view";
import { balanceHistory, balanceHistoryInput, balanceHistoryView } from "@/server/wallets/balance-history";
import { getWallet } from "@/server/wallets/get-wallet";
import { listLots, listLotsInput, lotView } from "@/server/wallets/list-lots";
import { listWallets, listWalletsInput } from "@/server/wallets/list-wallets";
import { walletRef } from "@/server/wallets/load";
import { openWallet, openWalletInput } from "@/server/wallets/open-wallet";
import { expiriesView, upcomingExpiries } from "@/server/wallets/upcoming-expiries";
import { updateWallet, updateWalletInput } from "@/server/wallets/update-wallet";
import { walletView } from "@/server/wallets/view";
import { create, get, patch, type RouteGroup } from "../route";

export const walletRoutes: RouteGroup = {
  name: "Wallets",
  description: "A customer has one main wallet per currency, and any number of sub-wallets under it.",
  routes: [
    create("/wallets", {
      operation: "openWallet",
      summary: "Open a wallet or a sub-wallet",
      input: openWalletInput,
      output: walletView,
      run: openWallet,
    }),
    get("/wallets", {
      operation: "listWallets",
      summary: "List wallets",
      input: listWalletsInput,
      output: pageOf(walletView),
      run: listWallets,
    }),
    get("/wallets/{walletId}", {
      operation: "getWallet",
      summary: "Get a wallet and its balance",
      input: walletRef,
      output: walletView,
      run: getWallet,
    }),
    patch("/wallets/{walletId}", {
      operation: "updateWallet",
      summary: "Change, freeze or close a wallet",
      input: updateWalletInput,
      output: walletView,
      run: updateWallet,
    }),
    get("/wallets/{walletId}/transactions", {
      operation: "listTransactions",
      summary: "List its history",
      input: listTransactionsInput,
      output: pageOf(historyLineView),
      run: listTransactions,
    }),
    get("/transactions/{transactionId}", {
      operation: "getTransaction",
      summary: "Get a transaction and the lots behind it",
      input: transactionRef,
      output: transactionDetailView,
      run: getTransaction,
    }),
    get("/wallets/{walletId}/activity", {
      operation: "listActivity",
      summary: "List its transactions together with the top-ups that have not landed",
      input: listActivityInput,
      output: activityView,
      run: listActivity,
    }),
    get("/wallets/{walletId}/balance-history", {
      operation: "getBalanceHistory",
      summary: "Get its balance day by day",
      input: balanceHistoryInput,
      output: balanceHistoryView,
      run: balanceHistory,
    }),
    get("/wallets/{walletId}/lots", {
      operation: "listLots",
      summary: "List its lots",
      input: listLotsInput,
      output: pageOf(lotView),
      run: listLots,
    }),
    get("/wallets/{walletId}/expiries", {
      operation: "getExpiries",
      summary: "See what expires when",
      input: walletRef,
      output: expiriesView,
      run: upcomingExpiries,
    }),
  ],
};
