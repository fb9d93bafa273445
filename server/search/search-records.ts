import { z } from "zod";
import type { Context } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { text } from "@/server/kit/fields";
import { LIMITS } from "@/server/kit/limits";
import { lookupsFor } from "./lookups";
import { READERS } from "./read";
import { type Hit, searchView } from "./view";

export const searchRecordsInput = z.strictObject({ search: text(LIMITS.search) });

/** The few customers, wallets, top-ups, documents and bank lines that a name, a number, a reference or an id may mean. */
export async function searchRecords(
  ctx: Context,
  { search }: z.output<typeof searchRecordsInput>,
): Promise<z.output<typeof searchView>> {
  authorize(ctx.actor, "read");
  const rows = await ctx.db.execute<Pick<Hit, "kind" | "id" | "why">>(lookupsFor(search));
  const found = rows.filter((row, index) => rows.findIndex(({ id }) => id === row.id) === index);

  const kinds = [...new Set(found.map(({ kind }) => kind))].map(async (kind) => {
    const best = found.filter((row) => row.kind === kind).slice(0, LIMITS.searchHits);
    const ids = best.map(({ id }) => id);
    const records = await READERS[kind](ctx.db, ids);
    return best.flatMap((row) => records.filter(({ id }) => id === row.id).map((record) => ({ ...row, ...record })));
  });
  return searchView.parse({ hits: (await Promise.all(kinds)).flat() });
}
