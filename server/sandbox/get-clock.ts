import { z } from "zod";
import { type Context, momentOf } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { out } from "@/server/kit/fields";
import { requireSandbox } from "./require-sandbox";

export const clockView = z.object({ now: out.time }).meta({ id: "Clock" });

export type ClockView = z.output<typeof clockView>;

export async function getClock(ctx: Context): Promise<ClockView> {
  requireSandbox();
  authorize(ctx.actor, "read");
  return { now: (await momentOf(ctx)).now.toISOString() };
}
