import { logos } from "@/db/schema/settings";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { viewSettings } from "../read";
import type { SettingsView } from "../view";

export async function removeLogo(ctx: Context): Promise<SettingsView> {
  authorize(ctx.actor, "settings");
  return transact(ctx, async (tx) => {
    const removed = await tx.db.delete(logos).returning({ id: logos.id });
    if (removed.length > 0) await audit(tx, { action: "settings.changed", summary: "Removed the logo." });
    return viewSettings(tx);
  });
}
