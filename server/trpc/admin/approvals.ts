import { pageOf } from "@/db/paging";
import { rejectApproval, rejectApprovalInput, withdrawApproval } from "@/server/approvals/decline-approval";
import { getApproval } from "@/server/approvals/get-approval";
import { grantApproval } from "@/server/approvals/grant-approval";
import { listApprovals, listApprovalsInput } from "@/server/approvals/list-approvals";
import { outlookView, previewApproval } from "@/server/approvals/preview-approval";
import { approvalRef } from "@/server/approvals/read";
import {
  requestInvoicePayment,
  requestMatch,
  requestRevert,
  requestSettlement,
  requestTopUp,
} from "@/server/approvals/request-approval";
import { approvalView } from "@/server/approvals/view";
import { matchLineInput } from "@/server/bank-lines/match-line";
import { payInvoiceInput } from "@/server/invoices/pay-invoice";
import { topUpInput } from "@/server/top-ups/input";
import { revertTopUpInput } from "@/server/top-ups/revert-top-up";
import { settleAdvanceInput } from "@/server/top-ups/settle-advance";
import { router, staff } from "../procedures";

export const approvalsRouter = router({
  list: staff
    .input(listApprovalsInput)
    .output(pageOf(approvalView))
    .query(({ ctx, input }) => listApprovals(ctx, input)),
  get: staff
    .input(approvalRef)
    .output(approvalView)
    .query(({ ctx, input }) => getApproval(ctx, input)),
  preview: staff
    .input(approvalRef)
    .output(outlookView)
    .query(({ ctx, input }) => previewApproval(ctx, input)),
  requestTopUp: staff
    .input(topUpInput)
    .output(approvalView)
    .mutation(({ ctx, input }) => requestTopUp(ctx, input)),
  requestRevert: staff
    .input(revertTopUpInput)
    .output(approvalView)
    .mutation(({ ctx, input }) => requestRevert(ctx, input)),
  requestSettlement: staff
    .input(settleAdvanceInput)
    .output(approvalView)
    .mutation(({ ctx, input }) => requestSettlement(ctx, input)),
  requestInvoicePayment: staff
    .input(payInvoiceInput)
    .output(approvalView)
    .mutation(({ ctx, input }) => requestInvoicePayment(ctx, input)),
  requestMatch: staff
    .input(matchLineInput)
    .output(approvalView)
    .mutation(({ ctx, input }) => requestMatch(ctx, input)),
  grant: staff
    .input(approvalRef)
    .output(approvalView)
    .mutation(({ ctx, input }) => grantApproval(ctx, input)),
  reject: staff
    .input(rejectApprovalInput)
    .output(approvalView)
    .mutation(({ ctx, input }) => rejectApproval(ctx, input)),
  withdraw: staff
    .input(approvalRef)
    .output(approvalView)
    .mutation(({ ctx, input }) => withdrawApproval(ctx, input)),
});
