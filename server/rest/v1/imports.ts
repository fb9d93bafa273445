import { pageOf } from "@/db/paging";
import { getImport } from "@/server/imports/get-import";
import { importTemplate } from "@/server/imports/import-template";
import { importInput, kindInput } from "@/server/imports/input";
import { listImportRows, listImportRowsInput } from "@/server/imports/list-import-rows";
import { listImports, listImportsInput } from "@/server/imports/list-imports";
import { importPreviewView, previewImport } from "@/server/imports/preview-import";
import { importRef } from "@/server/imports/standing";
import { startImport } from "@/server/imports/start-import";
import { stopImport } from "@/server/imports/stop-import";
import { importRowView, importView } from "@/server/imports/view";
import { act, create, get, type RouteGroup } from "../route";

export const importRoutes: RouteGroup = {
  name: "Imports",
  description:
    "Customers with opening balances, grants and offline payments, from CSV or xlsx. Rows run in the background.",
  routes: [
    create("/imports", {
      operation: "startImport",
      summary: "Import a file",
      upload: true,
      input: importInput,
      output: importView,
      run: startImport,
    }),
    act("/imports/preview", {
      operation: "previewImport",
      summary: "See what importing a file would do",
      upload: true,
      input: importInput,
      output: importPreviewView,
      run: previewImport,
    }),
    get("/imports", {
      operation: "listImports",
      summary: "List imports",
      input: listImportsInput,
      output: pageOf(importView),
      run: listImports,
    }),
    get("/imports/{importId}", {
      operation: "getImport",
      summary: "Get an import and its progress",
      input: importRef,
      output: importView,
      run: getImport,
    }),
    get("/imports/{importId}/rows", {
      operation: "listImportRows",
      summary: "List an import's rows, in the order of the file",
      input: listImportRowsInput,
      output: pageOf(importRowView),
      run: listImportRows,
    }),
    act("/imports/{importId}/stop", {
      operation: "stopImport",
      summary: "Stop an import",
      input: importRef,
      output: importView,
      run: stopImport,
    }),
    get("/import-template", {
      operation: "getImportTemplate",
      summary: "Download an empty file with the headers",
      input: kindInput,
      output: { file: "text/csv" },
      run: importTemplate,
    }),
  ],
};
