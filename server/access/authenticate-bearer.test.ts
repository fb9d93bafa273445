import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database } from "@/db/client";
import { apiKeys, portalSessions } from "@/db/schema/access";
import { settings } from "@/db/schema/settings";
import { claimFor } from "@/server/context/claim";
import { contextFor } from "@/server/context/context";
import { createCustomer } from "@/server/customers/create-customer";
import { SYSTEM } from "@/server/kit/actor";
import { DAY } from "@/server/kit/calendar";
import { everythingStored, expireAll, memberWith } from "@/testing/team";
import { authenticateBearer } from "./authenticate-bearer";
import { createApiKey } from "./create-api-key";
import { createPortalSession } from "./create-portal-session";
import { listApiKeys } from "./list-api-keys";
import { findPortalSession } from "./portal-sessions";
import { removeMember } from "./remove-member";
import { revokeApiKey } from "./revoke-api-key";

const UNKNOWN = { code: "unauthenticated" };

const system = (key) => contextFor(SYSTEM, key && claimFor(SYSTEM, key, "test", {}));
const newKey = (ctx = system()) => createApiKey(ctx, { name: "Sample key", scopes: ["customers", "read"] });
const newCustomer = async () => ({ customerId: (await createCustomer(system(), { name: "Sample Customer" })).id });

test("a key gives its scopes, is never stored, and opens no portal", async () => {
  const { id, secret } = await newKey(system("a key"));
  expect(await authenticateBearer(secret)).toEqual({ type: "api_key", id, scopes: ["read", "customers"] });
  expect(await everythingStored()).toContain("Sample key");
  expect(await everythingStored()).not.toContain(secret);
  expect(await findPortalSession(secret)).toBeUndefined();
  await expect(authenticateBearer(`${secret}\0`)).rejects.toMatchObject(UNKNOWN);
});

test("a key's use is noted at most once a minute", async () => {
  const { id, secret } = await newKey();
  const lastUsed = async () => (await listApiKeys(system())).find((key) => key.id === id).lastUsedAt;
  const isNotedAfter = async (age) => {
    await database()
      .update(apiKeys)
      .set({ lastUsedAt: sql`now() - ${age}::interval` });
    const before = await lastUsed();
    await authenticateBearer(secret);
    return (await lastUsed()) !== before;
  };
  expect(await lastUsed()).toBeNull();
  expect(await isNotedAfter(null)).toBe(true);
  expect(await isNotedAfter("1 second")).toBe(false);
  expect(await isNotedAfter("61 seconds")).toBe(true);
});

test("a request that arrives after a revocation never shares a lookup from before it", async () => {
  const { id, secret } = await newKey();
  // This keeps the first lookup, which has found the key, waiting to note its use, and lets the revocation commit.
  await database().execute(sql`create function wait_turn() returns trigger language plpgsql
    as 'begin perform pg_advisory_xact_lock(1); return null; end'`);
  await database().execute(
    sql`create trigger wait_turn before update of last_used_at on api_keys execute function wait_turn()`,
  );
  const { early } = await database().transaction(async (holder) => {
    await holder.execute(sql`select pg_advisory_xact_lock(1)`);
    const early = authenticateBearer(secret);
    const waiting = () =>
      database().execute(
        sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
      );
    await expect.poll(waiting, { timeout: 20_000 }).toHaveLength(1);
    await revokeApiKey(system(), { id });
    await expect(authenticateBearer(secret)).rejects.toMatchObject(UNKNOWN);
    return { early };
  });
  expect(await early).toMatchObject({ id });
});

test("a portal session repeats under its idempotency key without its token being stored", async () => {
  const customer = await newCustomer();
  const first = await createPortalSession(system("a session"), customer);
  expect(await createPortalSession(system("a session"), customer)).toEqual(first);
  expect(first.url).toBe(`http://coffer.test/portal/enter?token=${first.token}`);
  expect(await authenticateBearer(first.token)).toEqual({ type: "customer", id: customer.customerId });
  expect(await everythingStored()).not.toContain(first.token);
});

test("a portal session runs on the real clock", async () => {
  const { token } = await createPortalSession(system(), await newCustomer());
  await database()
    .update(settings)
    .set({ clockOffsetMs: 30 * DAY });
  expect(await findPortalSession(token)).toBeDefined();
  await expireAll(portalSessions);
  expect(await findPortalSession(token)).toBeUndefined();
  await expect(authenticateBearer(token)).rejects.toMatchObject(UNKNOWN);
});

test("a portal session ends with the key or the member that made it", async () => {
  const [customer, key, member] = [await newCustomer(), await newKey(), await memberWith("finance")];
  const byKey = await createPortalSession(contextFor(await authenticateBearer(key.secret)), customer);
  const byMember = await createPortalSession(member.ctx, customer);
  await revokeApiKey(system(), { id: key.id });
  await expect(authenticateBearer(byKey.token)).rejects.toMatchObject(UNKNOWN);
  expect(await authenticateBearer(byMember.token)).toMatchObject({ type: "customer" });
  await removeMember(system(), { id: member.id });
  await expect(authenticateBearer(byMember.token)).rejects.toMatchObject(UNKNOWN);
});

test("a viewer cannot make a portal session, nor a customer renew their own", async () => {
  const customer = await newCustomer();
  for (const ctx of [(await memberWith("viewer")).ctx, contextFor({ type: "customer", id: customer.customerId })]) {
    await expect(createPortalSession(ctx, customer)).rejects.toMatchObject({ code: "forbidden" });
  }
});
