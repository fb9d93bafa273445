import { searchRecords, searchRecordsInput } from "@/server/search/search-records";
import { searchView } from "@/server/search/view";
import { router, staff } from "../procedures";

export const searchRouter = router({
  records: staff
    .input(searchRecordsInput)
    .output(searchView)
    .query(({ ctx, input }) => searchRecords(ctx, input)),
});
