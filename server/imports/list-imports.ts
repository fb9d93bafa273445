import { and } from "drizzle-orm";
import { z } from "zod";
import { containing, matches } from "@/db/filters";
import { mapPage, type Page, pageFields, paging } from "@/db/paging";
import { importStatus, imports } from "@/db/schema/imports";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { search } from "@/server/kit/fields";
import { selectImports, viewImport } from "./read";
import type { ImportView } from "./view";

export const listImportsInput = z.strictObject({
  ...pageFields,
  status: z.enum(importStatus.enumValues).optional(),
  search: search.optional().describe("Part of a file's name."),
});

export async function listImports(ctx: Context, input: z.output<typeof listImportsInput>): Promise<Page<ImportView>> {
  authorize(ctx.actor, "read");
  const page = paging(imports, input);
  const rows = await selectImports(ctx)
    .where(and(page.where, matches(imports.status, input.status), containing([imports.name], input.search)))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  return mapPage(
    page.cut(rows, (row) => row.job),
    (row) => viewImport(ctx, row),
  );
}
