import { pageOf } from "@/db/paging";
import { cancelTopUp } from "@/server/top-ups/cancel-top-up";
import { getTopUp } from "@/server/top-ups/get-top-up";
import { topUpInput } from "@/server/top-ups/input";
import { listTopUps, listTopUpsInput } from "@/server/top-ups/list-top-ups";
import { topUpRef } from "@/server/top-ups/load";
import { cancelPreviewView, previewCancel } from "@/server/top-ups/preview-cancel";
import { previewRevert, previewRevertInput, revertPreviewView } from "@/server/top-ups/preview-revert";
import { quoteTopUp, quoteTopUpInput, quoteView } from "@/server/top-ups/quote-top-up";
import { revertTopUp, revertTopUpInput } from "@/server/top-ups/revert-top-up";
import { settleAdvance, settleAdvanceInput } from "@/server/top-ups/settle-advance";
import { topUp } from "@/server/top-ups/top-up";
import { topUpTraceView, traceTopUp } from "@/server/top-ups/trace-top-up";
import { topUpView } from "@/server/top-ups/view";
import { router, staff } from "../procedures";

export const topUpsRouter = router({
  list: staff
    .input(listTopUpsInput)
    .output(pageOf(topUpView))
    .query(({ ctx, input }) => listTopUps(ctx, input)),
  get: staff
    .input(topUpRef)
    .output(topUpView)
    .query(({ ctx, input }) => getTopUp(ctx, input)),
  quote: staff
    .input(quoteTopUpInput)
    .output(quoteView)
    .query(({ ctx, input }) => quoteTopUp(ctx, input)),
  create: staff
    .input(topUpInput)
    .output(topUpView)
    .mutation(({ ctx, input }) => topUp(ctx, input)),
  previewCancel: staff
    .input(topUpRef)
    .output(cancelPreviewView)
    .query(({ ctx, input }) => previewCancel(ctx, input)),
  cancel: staff
    .input(topUpRef)
    .output(topUpView)
    .mutation(({ ctx, input }) => cancelTopUp(ctx, input)),
  trace: staff
    .input(topUpRef)
    .output(topUpTraceView)
    .query(({ ctx, input }) => traceTopUp(ctx, input)),
  previewRevert: staff
    .input(previewRevertInput)
    .output(revertPreviewView)
    .query(({ ctx, input }) => previewRevert(ctx, input)),
  revert: staff
    .input(revertTopUpInput)
    .output(topUpView)
    .mutation(({ ctx, input }) => revertTopUp(ctx, input)),
  settle: staff
    .input(settleAdvanceInput)
    .output(topUpView)
    .mutation(({ ctx, input }) => settleAdvance(ctx, input)),
});
