import { pageOf } from "@/db/paging";
import { explainBooks, explainedBooksView } from "@/server/audit/explain-books";
import { auditEntryView, listAuditEntries, listAuditEntriesInput } from "@/server/audit/list-audit-entries";
import { router, staff } from "../procedures";

export const auditRouter = router({
  list: staff
    .input(listAuditEntriesInput)
    .output(pageOf(auditEntryView))
    .query(({ ctx, input }) => listAuditEntries(ctx, input)),
  explainBooks: staff.output(explainedBooksView).query(({ ctx }) => explainBooks(ctx)),
});
