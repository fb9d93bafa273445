import { createHmac } from "node:crypto";
import { Secret } from "otpauth";
import { beforeEach, expect, test } from "vitest";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { emptyTheTeam, everythingStored, memberWith, PASSWORD, tokenOf } from "@/testing/team";
import { acceptInvitation } from "./accept-invitation";
import { confirmSecondFactor } from "./confirm-second-factor";
import { createResetLink } from "./create-reset-link";
import { getSecondFactor } from "./get-second-factor";
import { letInAsAdmin } from "./let-in-as-admin";
import { listTeam } from "./list-team";
import { resetPassword } from "./reset-password";
import { resetSecondFactor } from "./reset-second-factor";
import { signIn } from "./sign-in";
import { findStaffSession } from "./staff-sessions";
import { startSecondFactor } from "./start-second-factor";
import { stopSecondFactor } from "./stop-second-factor";

/** What an app shows, worked out from RFC 6238 and not by the library under test. */
function codeAt(secret, stepsAhead) {
  const counter = Buffer.alloc(8);
  counter.writeUInt32BE(Math.floor(Date.now() / 30_000) + stepsAhead, 4);
  const mac = createHmac("sha1", Secret.fromBase32(secret).bytes).update(counter).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, "0");
}

const outcome = ({ email }, code, password = PASSWORD) =>
  signIn({ email, password, code }, "here").then(
    () => "signed in",
    (error) => error.code,
  );

async function guardedMember(role = "finance") {
  const member = await memberWith(role);
  const session = await signIn({ email: member.email, password: PASSWORD }, "here");
  const { secret } = await startSecondFactor(member.ctx, { currentPassword: PASSWORD });
  const first = codeAt(secret, 0);
  return { ...member, session, secret, first, ...(await confirmSecondFactor(member.ctx, { code: first }, session)) };
}

beforeEach(emptyTheTeam);

test("it takes the password and a right code to switch on, which ends the other sessions", async () => {
  const member = await memberWith("viewer");
  await expect(startSecondFactor(member.ctx, { currentPassword: "wrong" })).rejects.toThrow("currentPassword");
  const { secret, uri } = await startSecondFactor(member.ctx, { currentPassword: PASSWORD });
  expect(new URL(uri).searchParams.get("secret")).toBe(secret);
  const [here, elsewhere] = await Promise.all(
    [1, 2].map(() => signIn({ email: member.email, password: PASSWORD }, "here")),
  );

  await expect(confirmSecondFactor(member.ctx, { code: codeAt(secret, 5) }, here)).rejects.toThrow("code");
  const { recoveryCodes } = await confirmSecondFactor(member.ctx, { code: codeAt(secret, 0) }, here);
  expect([await findStaffSession(here), await findStaffSession(elsewhere)]).toEqual([expect.anything(), undefined]);
  expect(await everythingStored()).not.toMatch(new RegExp(recoveryCodes[0].replaceAll("-", "-?")));
  await expect(startSecondFactor(member.ctx, { currentPassword: PASSWORD })).rejects.toThrow("already on");
});

test("a code works once, even in a race, and never without the password", async () => {
  const member = await guardedMember();
  const next = codeAt(member.secret, 1);
  expect(await outcome(member, undefined)).toBe("code_required");
  expect(await outcome(member, undefined, "wrong")).toBe("unauthenticated");
  expect(await outcome(member, next, "wrong")).toBe("unauthenticated");
  expect(await outcome(member, member.first)).toBe("invalid");
  expect(await outcome(member, codeAt(member.secret, 3))).toBe("invalid");
  const racing = await Promise.all([outcome(member, next), outcome(member, `${next.slice(0, 3)} ${next.slice(3)}`)]);
  expect(racing.sort()).toEqual(["invalid", "signed in"]);
});

test("a recovery code works once, and guesses at codes run into the account's limit", async () => {
  const member = await guardedMember();
  const [one, another] = member.recoveryCodes;
  expect([await outcome(member, one.toUpperCase()), await outcome(member, one)]).toEqual(["signed in", "invalid"]);
  expect(await getSecondFactor(member.ctx)).toEqual({ on: true, recoveryCodesLeft: 9 });
  await Promise.all(Array.from({ length: 9 }, () => outcome(member, "guess")));
  expect(await outcome(member, another)).toBe("too_many_attempts");
});

test("a password reset leaves it on; its owner's code, or another admin, takes it off", async () => {
  const [admin, member] = [await guardedMember("admin"), await guardedMember()];
  await resetPassword({ token: tokenOf((await createResetLink(admin.ctx, member)).url), password: PASSWORD });
  expect(await outcome(member, undefined)).toBe("code_required");
  await expect(resetSecondFactor(admin.ctx, admin)).rejects.toThrow("your own");
  await resetSecondFactor(admin.ctx, member);
  expect((await listTeam(admin.ctx)).members.map((each) => each.hasSecondFactor)).toEqual([true, false]);
  expect(await outcome(member, undefined)).toBe("signed in");

  await expect(stopSecondFactor(admin.ctx, { currentPassword: PASSWORD, code: "guess" })).rejects.toThrow("code");
  await stopSecondFactor(admin.ctx, { currentPassword: PASSWORD, code: admin.recoveryCodes[0] });
  expect(await outcome(admin, undefined)).toBe("signed in");
});

test("the operator can let a newcomer or a locked-out member in as an admin", async () => {
  const letIn = (email) => letInAsAdmin(contextFor(SYSTEM), { email });
  expect(await letIn("first@example.com")).toMatchObject({ purpose: "setup" });
  const member = await guardedMember("viewer");
  const password = "a new sample password";
  expect(await resetPassword({ token: tokenOf((await letIn(member.email)).url), password })).toMatchObject({
    role: "admin",
  });
  expect(await outcome(member, undefined, password)).toBe("signed in");
  const token = tokenOf((await letIn("new@example.com")).url);
  expect(await acceptInvitation({ token, name: "Sample Newcomer", password })).toMatchObject({ role: "admin" });
});
