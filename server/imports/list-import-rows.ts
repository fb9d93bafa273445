import { and, eq, gt } from "drizzle-orm";
import { z } from "zod";
import { containing, matches } from "@/db/filters";
import { type Page, pageFields } from "@/db/paging";
import { importRowStatus, importRows } from "@/db/schema/imports";
import type { Context } from "@/server/context/context";
import { search } from "@/server/kit/fields";
import { getImport } from "./get-import";
import { importRef } from "./standing";
import { type importRowView, viewLine } from "./view";

const ROWS_A_PAGE = 50;

export const listImportRowsInput = importRef.extend({
  limit: pageFields.limit,
  cursor: z
    .string()
    .regex(/^\d{1,9}$/, "Must be the nextCursor of an earlier page of this list.")
    .nullish(),
  status: z.enum(importRowStatus.enumValues).optional(),
  search: search.optional().describe("Part of a customer's name."),
});

/** In the order of the file. */
export async function listImportRows(
  ctx: Context,
  { importId, limit = ROWS_A_PAGE, cursor, ...filters }: z.output<typeof listImportRowsInput>,
): Promise<Page<z.output<typeof importRowView>>> {
  await getImport(ctx, { importId });
  const rows = await ctx.db
    .select()
    .from(importRows)
    .where(
      and(
        eq(importRows.importId, importId),
        gt(importRows.line, Number(cursor ?? 0)),
        matches(importRows.status, filters.status),
        containing([importRows.who], filters.search),
      ),
    )
    .orderBy(importRows.line)
    .limit(limit + 1);
  return {
    items: rows.slice(0, limit).map((row) => ({ ...viewLine(row), status: row.status })),
    nextCursor: rows.length > limit ? String(rows[limit - 1]?.line) : null,
  };
}
