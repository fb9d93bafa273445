import type { Context } from "@/server/context/context";
import { findSecondFactor } from "./second-factor";
import { loadSelf } from "./team";
import type { SecondFactorView } from "./view";

export async function getSecondFactor(ctx: Context): Promise<SecondFactorView> {
  const factor = await findSecondFactor(ctx.db, (await loadSelf(ctx)).id);
  return { on: factor !== undefined, recoveryCodesLeft: factor?.recoveryHashes.length ?? 0 };
}
