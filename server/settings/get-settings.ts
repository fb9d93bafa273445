import { type Context, momentOf } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { viewSettings } from "./read";
import type { SettingsView } from "./view";

export async function getSettings(ctx: Context): Promise<SettingsView> {
  authorize(ctx.actor, "read");
  return viewSettings(await momentOf(ctx));
}
