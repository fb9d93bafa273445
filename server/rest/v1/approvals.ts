import { pageOf } from "@/db/paging";
import { getApproval } from "@/server/approvals/get-approval";
import { listApprovals, listApprovalsInput } from "@/server/approvals/list-approvals";
import { approvalRef } from "@/server/approvals/read";
import { approvalView } from "@/server/approvals/view";
import { get, type RouteGroup } from "../route";

export const approvalRoutes: RouteGroup = {
  name: "Approvals",
  description: "What staff have asked each other to approve. API keys are never held, and cannot decide.",
  routes: [
    get("/approvals", {
      operation: "listApprovals",
      summary: "List requests for approval",
      input: listApprovalsInput,
      output: pageOf(approvalView),
      run: listApprovals,
    }),
    get("/approvals/{approvalId}", {
      operation: "getApproval",
      summary: "Get a request for approval",
      input: approvalRef,
      output: approvalView,
      run: getApproval,
    }),
  ],
};
