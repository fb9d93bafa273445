import { beforeEach, expect, test } from "vitest";
import { database } from "@/db/client";
import { accessLinks, signInAttempts, staffSessions } from "@/db/schema/access";
import { emptyTheTeam, expireAll, memberWith, PASSWORD, tokenOf } from "@/testing/team";
import { countAttempt } from "./attempts";
import { changePassword } from "./change-password";
import { createResetLink } from "./create-reset-link";
import { resetPassword } from "./reset-password";
import { signIn } from "./sign-in";
import { endStaffSession, findStaffSession } from "./staff-sessions";

const NEW_PASSWORD = "another sample password";

const attempt = (email, password, address = "here") => signIn({ email, password }, address);
const outcome = (signingIn) =>
  signingIn.then(
    () => "signed in",
    (error) => error.code,
  );
const together = (count, make) => Promise.all(Array.from({ length: count }, () => outcome(make())));

beforeEach(emptyTheTeam);

test("a session lasts until it is ended or runs out", async () => {
  const { email, id } = await memberWith("viewer");
  const [ended, left] = [await attempt(email, PASSWORD), await attempt(email, PASSWORD)];
  await endStaffSession(ended);
  expect(await findStaffSession(ended)).toBeUndefined();
  expect(await findStaffSession(left)).toMatchObject({ member: { id, role: "viewer" } });
  await expireAll(staffSessions);
  expect(await findStaffSession(left)).toBeUndefined();
});

test("ten tries an account, even sent together from many addresses, and the same for one that does not exist", async () => {
  const { email } = await memberWith("viewer");
  const answersFor = async (email) => {
    const tries = Array.from({ length: 13 }, (_, n) => attempt(email, "wrong", `address ${n}`).catch((e) => e.message));
    return (await Promise.all(tries)).sort();
  };
  const known = await answersFor(email);
  expect(known.filter((message) => message.includes("do not match"))).toHaveLength(10);
  expect(await answersFor("nobody@example.com")).toEqual(known);
  expect(await outcome(attempt(email, PASSWORD))).toBe("too_many_attempts");
  await expireAll(signInAttempts);
  expect(await outcome(attempt(email, PASSWORD))).toBe("signed in");
});

test("fifty wrong tries an address, which a good sign-in neither uses nor gives back", async () => {
  const { email } = await memberWith("viewer");
  await together(49, () => countAttempt(database(), "address", "here"));
  expect(await outcome(attempt(email, PASSWORD))).toBe("signed in");
  expect(await outcome(attempt(email, "wrong"))).toBe("unauthenticated");
  expect(await outcome(attempt(email, PASSWORD))).toBe("too_many_attempts");
  expect(await outcome(attempt(email, PASSWORD, "elsewhere"))).toBe("signed in");
});

test("changing a password needs the old one and ends the other sessions", async () => {
  const { email, ctx } = await memberWith("viewer");
  const [here, elsewhere] = [await attempt(email, PASSWORD), await attempt(email, PASSWORD)];
  const change = (currentPassword) => changePassword(ctx, { currentPassword, password: NEW_PASSWORD }, here);
  await expect(change("wrong")).rejects.toThrow("not your current password");
  await change(PASSWORD);
  expect(await findStaffSession(here)).toBeDefined();
  expect(await findStaffSession(elsewhere)).toBeUndefined();
  expect(await outcome(attempt(email, PASSWORD))).toBe("unauthenticated");
  expect(await outcome(attempt(email, NEW_PASSWORD))).toBe("signed in");
});

test("the newest reset link works once, ends every session and lifts the limit", async () => {
  const admin = await memberWith("admin");
  const { id, email } = await memberWith("viewer");
  const session = await attempt(email, PASSWORD);
  await together(11, () => countAttempt(database(), "account", email));
  const [older, newer] = [await createResetLink(admin.ctx, { id }), await createResetLink(admin.ctx, { id })];
  const reset = (link) => resetPassword({ token: tokenOf(link.url), password: NEW_PASSWORD });
  await expect(reset(older)).rejects.toMatchObject({ code: "not_found" });
  await reset(newer);
  await expect(reset(newer)).rejects.toMatchObject({ code: "not_found" });
  expect(await findStaffSession(session)).toBeUndefined();
  expect(await outcome(attempt(email, NEW_PASSWORD))).toBe("signed in");

  const left = await createResetLink(admin.ctx, { id });
  await expireAll(accessLinks);
  await expect(reset(left)).rejects.toMatchObject({ code: "not_found" });
});

test("the addresses of one IPv6 subscriber share a limit", async () => {
  for (let host = 1; host <= 50; host++) await countAttempt(database(), "address", `2001:db8:0:1::${host}`);
  await expect(countAttempt(database(), "address", "2001:db8:0:1:ffff::1")).rejects.toThrow("Too many attempts");
  await countAttempt(database(), "address", "2001:db8:0:2::1");
});
