import { pageOf } from "@/db/paging";
import { getImport } from "@/server/imports/get-import";
import { listImportRows, listImportRowsInput } from "@/server/imports/list-import-rows";
import { listImports, listImportsInput } from "@/server/imports/list-imports";
import { importRef } from "@/server/imports/standing";
import { stopImport } from "@/server/imports/stop-import";
import { importRowView, importView } from "@/server/imports/view";
import { router, staff } from "../procedures";

export const importsRouter = router({
  list: staff
    .input(listImportsInput)
    .output(pageOf(importView))
    .query(({ ctx, input }) => listImports(ctx, input)),
  get: staff
    .input(importRef)
    .output(importView)
    .query(({ ctx, input }) => getImport(ctx, input)),
  rows: staff
    .input(listImportRowsInput)
    .output(pageOf(importRowView))
    .query(({ ctx, input }) => listImportRows(ctx, input)),
  stop: staff
    .input(importRef)
    .output(importView)
    .mutation(({ ctx, input }) => stopImport(ctx, input)),
});
