import { setImmediate as nextTurn } from "node:timers/promises";
import { database, driverOf } from "@/db/client";
import type { Actor, KeyScope } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { hashToken } from "./tokens";

interface Holder {
  id: string;
  /** Null for a customer. */
  scopes: KeyScope[] | null;
  useIsNews: boolean;
}

async function lookUp(hash: string): Promise<Actor> {
  const sql = driverOf(database());
  const [holder] = await sql<Holder[]>`
    select id, scopes, coalesce(last_used_at < now() - interval '1 minute', true) as "useIsNews"
      from api_keys where secret_hash = ${hash} and revoked_at is null
    union all
    select customer_id, null, false from portal_sessions where token_hash = ${hash} and expires_at > now()
    limit 1`;
  if (!holder) throw new Refusal("unauthenticated", "This API key or customer token is unknown, revoked or expired.");
  if (!holder.scopes) return { type: "customer", id: holder.id };
  if (holder.useIsNews) await sql`update api_keys set last_used_at = now() where id = ${holder.id}`;
  return { type: "api_key", id: holder.id, scopes: holder.scopes };
}

/** Look-ups that have yet to be sent. One that is under way may have begun before a revocation, so none joins that. */
const unsent = new Map<string, Promise<Actor>>();

/** Who holds an API key or a customer token. Requests that arrive in one turn of the event loop share a query. */
export function authenticateBearer(token: string): Promise<Actor> {
  const lookup =
    unsent.get(token) ??
    nextTurn().then(() => {
      unsent.delete(token);
      return lookUp(hashToken(token));
    });
  unsent.set(token, lookup);
  return lookup;
}
