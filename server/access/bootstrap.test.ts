import { beforeEach, expect, test } from "vitest";
import { contextFor } from "@/server/context/context";
import { KEY_SCOPES, SYSTEM } from "@/server/kit/actor";
import { getSettings } from "@/server/settings/get-settings";
import { emptyTheTeam, everythingStored, memberWith, PASSWORD, tokenOf } from "@/testing/team";
import { authenticateBearer } from "./authenticate-bearer";
import { bootstrapAccess } from "./bootstrap";
import { completeSetup } from "./complete-setup";
import { listApiKeys } from "./list-api-keys";
import { listTeam } from "./list-team";
import { removeMember } from "./remove-member";
import { revokeApiKey } from "./revoke-api-key";
import { signIn } from "./sign-in";

const system = () => contextFor(SYSTEM);
const [testsOwn] = await listApiKeys(system());
const unattended = { adminEmail: "First@Example.com", adminPassword: PASSWORD, apiKey: "k".repeat(32) };

const setUpWith = (setupUrl, email) =>
  completeSetup({
    token: tokenOf(setupUrl),
    company: { name: "Sample Co" },
    timeZone: "Asia/Tokyo",
    defaultCurrency: "JPY",
    name: "Sample Admin",
    email,
    password: PASSWORD,
  });

beforeEach(emptyTheTeam);

test("processes that start together make one admin and one key, which stay gone once removed", async () => {
  const started = await Promise.all([1, 2, 3].map(() => bootstrapAccess(unattended)));
  expect(started).toEqual(Array(3).fill({ setupUrl: null }));
  const { members } = await listTeam(system());
  const keys = (await listApiKeys(system())).filter(({ id }) => id !== testsOwn.id);
  expect(members).toMatchObject([{ email: "first@example.com", role: "admin" }]);
  expect(keys).toHaveLength(1);
  expect(await authenticateBearer(unattended.apiKey)).toMatchObject({ scopes: KEY_SCOPES });
  await signIn({ email: "first@example.com", password: PASSWORD }, "127.0.0.1");
  expect(await everythingStored()).not.toMatch(new RegExp(`${PASSWORD}|${unattended.apiKey}`));

  const other = await memberWith("admin");
  await removeMember(other.ctx, { id: members[0].id });
  await revokeApiKey(other.ctx, { id: keys[0].id });
  await bootstrapAccess(unattended);
  expect((await listTeam(system())).members).toMatchObject([{ id: other.id }]);
  await expect(authenticateBearer(unattended.apiKey)).rejects.toMatchObject({ code: "unauthenticated" });
});

test.each([
  [{ adminEmail: "a@example.com" }, "COFFER_ADMIN_PASSWORD: Required"],
  [{ adminPassword: PASSWORD }, "COFFER_ADMIN_EMAIL: Required"],
  [{ adminEmail: "nobody", adminPassword: PASSWORD }, "COFFER_ADMIN_EMAIL: Must be an email address"],
  [{ adminEmail: "a@example.com", adminPassword: "short" }, "COFFER_ADMIN_PASSWORD: Must be at least 10"],
  [{ apiKey: "k".repeat(31) }, "COFFER_API_KEY: Must be at least 32"],
  [{ apiKey: "k ".repeat(32) }, "COFFER_API_KEY: Must be printable"],
])("%j is refused by name", async (given, message) => {
  await expect(bootstrapAccess(given)).rejects.toThrow(message);
});

test("of all the set-up links ever printed, one works once", async () => {
  const links = [(await bootstrapAccess({})).setupUrl, (await bootstrapAccess({})).setupUrl];
  const results = await Promise.allSettled([...links, ...links].map((url, n) => setUpWith(url, `${n}@example.com`)));
  expect(results.flatMap((result) => result.reason?.code ?? [])).toEqual(Array(3).fill("not_found"));
  expect((await listTeam(system())).members).toHaveLength(1);
  expect(await getSettings(system())).toMatchObject({ company: { name: "Sample Co" }, timeZone: "Asia/Tokyo" });
  expect(await bootstrapAccess({})).toEqual({ setupUrl: null });
});

test("an unattended start ends the link of an earlier one", async () => {
  const { setupUrl } = await bootstrapAccess({});
  await bootstrapAccess(unattended);
  await expect(setUpWith(setupUrl, "late@example.com")).rejects.toMatchObject({ code: "not_found" });
});
