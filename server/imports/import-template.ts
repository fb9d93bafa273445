import type { z } from "zod";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import type { Download } from "@/server/kit/download";
import type { kindInput } from "./input";
import { LAYOUTS, labelOf } from "./layouts";

/** Headers alone, since a sample row that was left in would be imported. The mark makes Excel save it as Unicode. */
export async function importTemplate(ctx: Context, { kind }: z.output<typeof kindInput>): Promise<Download> {
  authorize(ctx.actor, "read");
  const header = LAYOUTS[kind].filter((role) => role !== "method").map(labelOf);
  return { fileName: `${kind}.csv`, contentType: "text/csv", body: Buffer.from(`\uFEFF${header.join()}\r\n`) };
}
