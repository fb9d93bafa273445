import { z } from "zod";
import { pageOf } from "@/db/paging";
import { countWaitingLines, waitingView } from "@/server/bank-lines/count-waiting";
import { ignoreLine, ignoreLineInput } from "@/server/bank-lines/ignore-line";
import { listChoices, listChoicesInput } from "@/server/bank-lines/list-choices";
import { listLines, listLinesInput } from "@/server/bank-lines/list-lines";
import { bankLineRef } from "@/server/bank-lines/load";
import { matchLine, matchLineInput } from "@/server/bank-lines/match-line";
import { restoreLine } from "@/server/bank-lines/restore-line";
import {
  confirmedView,
  confirmSureInput,
  confirmSureMatches,
  countSureMatches,
  sureView,
} from "@/server/bank-lines/sure-matches";
import { unlinkLine } from "@/server/bank-lines/unlink-line";
import { bankLineView, suggestionView } from "@/server/bank-lines/view";
import { bankAccountRef } from "@/server/banking/load";
import { listedStatementView, listStatements, listStatementsInput } from "@/server/statements/list-statements";
import { removeStatement, statementRef } from "@/server/statements/remove-statement";
import { statementView } from "@/server/statements/view";
import { router, staff } from "../procedures";

export const statementsRouter = router({
  list: staff
    .input(listStatementsInput)
    .output(pageOf(listedStatementView))
    .query(({ ctx, input }) => listStatements(ctx, input)),
  remove: staff
    .input(statementRef)
    .output(statementView)
    .mutation(({ ctx, input }) => removeStatement(ctx, input)),
});

export const bankLinesRouter = router({
  list: staff
    .input(listLinesInput)
    .output(pageOf(bankLineView))
    .query(({ ctx, input }) => listLines(ctx, input)),
  waiting: staff.output(waitingView).query(({ ctx }) => countWaitingLines(ctx)),
  sure: staff
    .input(bankAccountRef)
    .output(sureView)
    .query(({ ctx, input }) => countSureMatches(ctx, input)),
  choices: staff
    .input(listChoicesInput)
    .output(z.array(suggestionView))
    .query(({ ctx, input }) => listChoices(ctx, input)),
  confirmSure: staff
    .input(confirmSureInput)
    .output(confirmedView)
    .mutation(({ ctx, input }) => confirmSureMatches(ctx, input)),
  match: staff
    .input(matchLineInput)
    .output(bankLineView)
    .mutation(({ ctx, input }) => matchLine(ctx, input)),
  unlink: staff
    .input(bankLineRef)
    .output(bankLineView)
    .mutation(({ ctx, input }) => unlinkLine(ctx, input)),
  ignore: staff
    .input(ignoreLineInput)
    .output(bankLineView)
    .mutation(({ ctx, input }) => ignoreLine(ctx, input)),
  restore: staff
    .input(bankLineRef)
    .output(bankLineView)
    .mutation(({ ctx, input }) => restoreLine(ctx, input)),
});
