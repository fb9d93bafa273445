import { eq } from "drizzle-orm";
import { imports } from "@/db/schema/imports";
import { actorNameOf, viewActor } from "@/server/audit/actor-name";
import type { Context } from "@/server/context/context";
import { notFound } from "@/server/kit/refusal";
import type { ImportView } from "./view";

export const selectImports = (ctx: Context) =>
  ctx.db.select({ job: imports, actorName: actorNameOf(imports) }).from(imports);

export function viewImport(
  ctx: Context,
  { job, actorName }: Awaited<ReturnType<typeof selectImports>>[number],
): ImportView {
  const { actorType, actorId, bankAccountId, createdAt, endedAt, ...shown } = job;
  const times = { createdAt: createdAt.toISOString(), endedAt: endedAt?.toISOString() ?? null };
  return { ...shown, ...times, actor: viewActor(ctx.actor, job, actorName) };
}

export async function readImport(ctx: Context, importId: string): Promise<ImportView> {
  const [row] = await selectImports(ctx).where(eq(imports.id, importId));
  if (!row) throw notFound("import");
  return viewImport(ctx, row);
}
