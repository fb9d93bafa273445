import { initTRPC } from "@trpc/server";
import { z } from "zod";
import { claimFor } from "@/server/context/claim";
import { type Context, contextFor } from "@/server/context/context";
import type { Actor } from "@/server/kit/actor";
import { line } from "@/server/kit/fields";
import { LIMITS } from "@/server/kit/limits";
import { Refusal } from "@/server/kit/refusal";
import { parseInput } from "@/server/kit/validation";
import { describeError, presentable } from "./errors";
import type { Visitor } from "./visitor";

const t = initTRPC.context<{ visitor: Visitor }>().create({
  errorFormatter: ({ shape, error }) => ({ code: shape.code, ...describeError(error, shape.data.httpStatus) }),
});

export const router = t.router;

/** Open to strangers. It has no actor, so no verb that needs one can be reached from it by mistake. */
export const anyone = t.procedure.use(async ({ next, path }) => {
  const result = await next();
  if (!result.ok) throw presentable(result.error, path);
  return result;
});

const keyHeader = z.object({ "Idempotency-Key": line(LIMITS.idempotencyKey) });

interface Call {
  ctx: { visitor: Visitor };
  type: string;
  path: string;
  getRawInput(): Promise<unknown>;
}

async function contextOfCall(actor: Actor, call: Call): Promise<Context> {
  const given = call.ctx.visitor.idempotencyKey;
  if (given === undefined || call.type !== "mutation") return contextFor(actor);
  const key = parseInput(keyHeader, { "Idempotency-Key": given })["Idempotency-Key"];
  return contextFor(actor, claimFor(actor, key, call.path, await call.getRawInput()));
}

/** Any signed-in staff member. The verb decides what their role may do. */
export const staff = anyone.use(async (call) => {
  const session = await call.ctx.visitor.staffSession();
  if (!session) throw new Refusal("unauthenticated", "Your session has ended. Sign in again.");
  const { id, role } = session.member;
  return call.next({ ctx: { ...(await contextOfCall({ type: "staff", id, role }, call)), session } });
});

/** A customer in the portal. */
export const customer = anyone.use(async (call) => {
  const id = await call.ctx.visitor.customerId();
  if (!id) throw new Refusal("unauthenticated", "Your portal link has expired.");
  const actor = { type: "customer", id, address: call.ctx.visitor.address } as const;
  return call.next({ ctx: { ...(await contextOfCall(actor, call)), customerId: id } });
});
