import type { z } from "zod";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { readImport } from "./read";
import type { importRef } from "./standing";
import type { ImportView } from "./view";

export async function getImport(ctx: Context, { importId }: z.output<typeof importRef>): Promise<ImportView> {
  authorize(ctx.actor, "read");
  return readImport(ctx, importId);
}
