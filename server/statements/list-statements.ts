import { and, eq, isNotNull } from "drizzle-orm";
import { z } from "zod";
import { containing } from "@/db/filters";
import { mapPage, type Page, pageFields, paging } from "@/db/paging";
import { bankLines, bankStatements } from "@/db/schema/banking";
import { loadBankAccount } from "@/server/banking/load";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { id, search } from "@/server/kit/fields";
import { statementView, viewStatement } from "./view";

export const listedStatementView = statementView
  .extend({ matched: z.number().describe("How many of its lines are matched. With any, it cannot be removed.") })
  .meta({ id: "ListedBankStatement" });

export const listStatementsInput = z.strictObject({
  ...pageFields,
  bankAccountId: id,
  search: search.optional().describe("Part of the file's name."),
});

export async function listStatements(
  ctx: Context,
  input: z.output<typeof listStatementsInput>,
): Promise<Page<z.output<typeof listedStatementView>>> {
  authorize(ctx.actor, "read");
  const account = await loadBankAccount(ctx, input.bankAccountId);
  const page = paging(bankStatements, input);
  const matched = ctx.db.$count(
    bankLines,
    and(eq(bankLines.statementId, bankStatements.id), isNotNull(bankLines.matchedAt)),
  );
  const rows = await ctx.db
    .select({ statement: bankStatements, matched })
    .from(bankStatements)
    .where(
      and(page.where, eq(bankStatements.bankAccountId, account.id), containing([bankStatements.name], input.search)),
    )
    .orderBy(...page.orderBy)
    .limit(page.limit);
  return mapPage(
    page.cut(rows, (row) => row.statement),
    (row) => ({ ...viewStatement(row.statement), matched: row.matched }),
  );
}
