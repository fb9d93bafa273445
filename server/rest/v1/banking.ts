import { pageOf } from "@/db/paging";
import { ignoreLine, ignoreLineInput } from "@/server/bank-lines/ignore-line";
import { listLines, listLinesInput } from "@/server/bank-lines/list-lines";
import { bankLineRef } from "@/server/bank-lines/load";
import { matchLine, matchLineInput } from "@/server/bank-lines/match-line";
import { restoreLine } from "@/server/bank-lines/restore-line";
import { confirmedView, confirmSureInput, confirmSureMatches } from "@/server/bank-lines/sure-matches";
import { unlinkLine } from "@/server/bank-lines/unlink-line";
import { bankLineView } from "@/server/bank-lines/view";
import { getTransferDetails, transferDetailsView } from "@/server/banking/get-transfer-details";
import { id } from "@/server/kit/fields";
import { importStatement } from "@/server/statements/import-statement";
import { statementInput } from "@/server/statements/input";
import { listedStatementView, listStatements, listStatementsInput } from "@/server/statements/list-statements";
import { previewStatement, previewView } from "@/server/statements/preview-statement";
import { removeStatement, statementRef } from "@/server/statements/remove-statement";
import { statementView } from "@/server/statements/view";
import { walletRef } from "@/server/wallets/load";
import { act, create, get, type RouteGroup, remove } from "../route";

export const bankingRoutes: RouteGroup = {
  name: "Bank statements",
  description: "Statement files become bank lines, and each line that brings money in funds one thing.",
  routes: [
    create("/bank-accounts/{bankAccountId}/statements", {
      operation: "importStatement",
      summary: "Import a CAMT, MT940, OFX, CSV or xlsx file",
      upload: true,
      input: statementInput,
      output: statementView,
      run: importStatement,
    }),
    act("/bank-accounts/{bankAccountId}/statements/preview", {
      operation: "previewStatement",
      summary: "See what importing a file would do",
      upload: true,
      input: statementInput,
      output: previewView,
      run: previewStatement,
    }),
    get("/bank-accounts/{bankAccountId}/statements", {
      operation: "listStatements",
      summary: "List imports",
      input: listStatementsInput,
      output: pageOf(listedStatementView),
      run: listStatements,
    }),
    remove("/statements/{statementId}", {
      operation: "removeStatement",
      summary: "Remove an import and its lines",
      input: statementRef,
      output: statementView,
      run: removeStatement,
    }),
    get("/bank-accounts/{bankAccountId}/lines", {
      operation: "listBankLines",
      summary: "List bank lines, with what each seems to be for",
      input: listLinesInput.extend({ bankAccountId: id }),
      output: pageOf(bankLineView),
      run: listLines,
    }),
    act("/bank-accounts/{bankAccountId}/lines/confirm", {
      operation: "confirmSureMatches",
      summary: "Confirm the sure matches",
      input: confirmSureInput,
      output: confirmedView,
      run: confirmSureMatches,
    }),
    act("/bank-lines/{bankLineId}/match", {
      operation: "matchBankLine",
      summary: "Match a line to a wallet, an advance, an invoice or a recorded payment",
      input: matchLineInput,
      output: bankLineView,
      run: matchLine,
    }),
    act("/bank-lines/{bankLineId}/unlink", {
      operation: "unlinkBankLine",
      summary: "Undo the link to a recorded payment",
      input: bankLineRef,
      output: bankLineView,
      run: unlinkLine,
    }),
    act("/bank-lines/{bankLineId}/ignore", {
      operation: "ignoreBankLine",
      summary: "Ignore a line",
      input: ignoreLineInput,
      output: bankLineView,
      run: ignoreLine,
    }),
    act("/bank-lines/{bankLineId}/restore", {
      operation: "restoreBankLine",
      summary: "Stop ignoring a line",
      input: bankLineRef,
      output: bankLineView,
      run: restoreLine,
    }),
    get("/wallets/{walletId}/transfer-details", {
      operation: "getTransferDetails",
      summary: "Get the bank details and reference for topping a wallet up",
      input: walletRef,
      output: transferDetailsView,
      run: getTransferDetails,
    }),
  ],
};
