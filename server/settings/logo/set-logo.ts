import { logos } from "@/db/schema/settings";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { viewSettings } from "../read";
import type { SettingsView } from "../view";
import { prepareLogo } from "./prepare";

export async function setLogo(ctx: Context, file: Buffer): Promise<SettingsView> {
  authorize(ctx.actor, "settings");
  const logo = await prepareLogo(file);
  return transact(ctx, async (tx) => {
    await tx.db.insert(logos).values(logo).onConflictDoUpdate({ target: logos.id, set: logo });
    await audit(tx, { action: "settings.changed", summary: "Changed the logo." });
    return viewSettings(tx);
  });
}
