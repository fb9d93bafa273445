import { randomInt } from "node:crypto";
import { and, eq, isNotNull, lt, sql } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import type { Database } from "@/db/client";
import { secondFactors } from "@/db/schema/access";
import { storableText } from "@/server/kit/fields";
import { LIMITS } from "@/server/kit/limits";
import { invalidField } from "@/server/kit/refusal";
import { hashToken } from "./tokens";

const RECOVERY_CODES = 10;
/** Without the letters and digits that are taken for each other on paper. */
const LEGIBLE = "abcdefghjkmnpqrstuvwxyz23456789";

export const givenCode = storableText(LIMITS.code).min(1, "Must not be empty.");

/** As people copy a code: with a space in the middle, in capitals, or in full-width digits. */
const bare = (code: string) => code.normalize("NFKC").replace(/[\s-]/g, "").toLowerCase();

export const newSecret = () => new Secret({ size: 20 }).base32;

/** The address that an authenticator app reads from a QR code. A colon would end the issuer's name there. */
export const setupUri = (secret: string, company: string, email: string) =>
  new TOTP({ secret, issuer: company.replaceAll(":", " ").slice(0, 60).toWellFormed(), label: email }).toString();

/** The 30-second step that a code belongs to. A phone's clock may be one step out. */
export function stepOf(secret: string, code: string): number | undefined {
  const [totp, timestamp, token] = [new TOTP({ secret }), Date.now(), bare(code)];
  const offset = /^\d{6}$/.test(token) ? totp.validate({ token, timestamp, window: 1 }) : null;
  return offset === null ? undefined : totp.counter({ timestamp }) + offset;
}

export function newRecoveryCodes(): { codes: string[]; hashes: string[] } {
  const group = () => Array.from({ length: 4 }, () => LEGIBLE[randomInt(LEGIBLE.length)]).join("");
  const codes = Array.from({ length: RECOVERY_CODES }, () => Array.from({ length: 4 }, group).join("-"));
  return { codes, hashes: codes.map((code) => hashToken(bare(code))) };
}

export const wrongCode = () => invalidField("code", "This code is wrong or already used. Try the next one.");

const factorOf = (staffId: string) => and(eq(secondFactors.staffId, staffId), isNotNull(secondFactors.lastStep));

export const findSecondFactor = async (db: Database, staffId: string) =>
  (await db.select().from(secondFactors).where(factorOf(staffId)))[0];

export const dropSecondFactor = (db: Database, staffId: string) =>
  db.delete(secondFactors).where(eq(secondFactors.staffId, staffId));

/** Uses up a code from the app or a recovery code, and says which it was. Of two who send the same one, one gets in. */
export async function redeemCode(db: Database, factor: typeof secondFactors.$inferSelect, code: string) {
  const [step, hash] = [stepOf(factor.secret, code), hashToken(bare(code))];
  const { lastStep, recoveryHashes } = secondFactors;
  const [change, unused] =
    step === undefined
      ? [{ recoveryHashes: sql`array_remove(${recoveryHashes}, ${hash})` }, sql`${hash} = any(${recoveryHashes})`]
      : [{ lastStep: step }, lt(lastStep, step)];
  const redeemed = await db
    .update(secondFactors)
    .set(change)
    .where(and(factorOf(factor.staffId), unused))
    .returning();
  if (redeemed.length === 0) throw wrongCode();
  return step === undefined ? "recovery code" : "code";
}
