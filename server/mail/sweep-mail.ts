import { eq, inArray, lte } from "drizzle-orm";
import { createTransport } from "nodemailer";
import { mails } from "@/db/schema/notifications";
import type { Moment } from "@/server/context/context";
import { printDocument } from "@/server/documents/print-document";
import { retryAt } from "@/server/kit/back-off";
import { later, MINUTE, SECOND } from "@/server/kit/calendar";
import { downloadResponse } from "@/server/kit/download";
import { log } from "@/server/kit/log";
import { runtime } from "@/server/kit/runtime";
import { letterheadOf } from "@/server/settings/letterhead";
import { type Mail, writeOut } from "./write-out";

const AT_ONCE = 4;
const LEASE = 5 * MINUTE;
const TIMEOUTS = { connectionTimeout: 10 * SECOND, greetingTimeout: 10 * SECOND, socketTimeout: 30 * SECOND };

async function attachmentsOf(moment: Moment, { documentId }: Mail) {
  if (!documentId) return [];
  const file = await printDocument(moment, { documentId });
  return [
    {
      filename: file.fileName,
      contentType: file.contentType,
      content: Buffer.from(await downloadResponse(file).arrayBuffer()),
    },
  ];
}

async function send(moment: Moment, smtpUrl: string, mail: Mail): Promise<void> {
  const { company } = moment.settings;
  const { hostname } = new URL(runtime().publicUrl);
  const letterhead = await letterheadOf(moment);
  const cid = `logo@${hostname}`;
  const { text, html } = writeOut(mail, moment.settings, letterhead, `cid:${cid}`);
  const pictures = letterhead.logo ? [{ cid, filename: "logo.png", content: letterhead.logo.png }] : [];
  await createTransport(withTimeouts(smtpUrl)).sendMail({
    from: { name: company.name, address: runtime().mailFrom ?? company.email ?? `coffer@${hostname}` },
    replyTo: company.email ? { name: company.name, address: company.email } : undefined,
    to: { name: "", address: mail.recipient },
    // The same on every try, so that a mail program can drop a second copy.
    messageId: `<${mail.id}@${hostname}>`,
    ...{ subject: mail.subject, text, html },
    attachments: [...(await attachmentsOf(moment, mail)), ...pictures],
  });
}

/** Nodemailer takes its options from the address when it is given one. Those that the operator set there stand. */
function withTimeouts(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  for (const [name, value] of Object.entries(TIMEOUTS))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  return url.href;
}

async function outcomeOf(moment: Moment, smtpUrl: string, mail: Mail): Promise<Partial<Mail>> {
  try {
    await send(moment, smtpUrl, mail);
    return { status: "sent", sendAt: null, lastError: null };
  } catch (error) {
    log.warn({ err: error, mailId: mail.id }, "A mail was not sent");
    const { message, command, responseCode = 0 } = error as Error & { command?: string; responseCode?: number };
    const noSuchRecipient = command === "RCPT TO" && responseCode >= 500;
    const sendAt = noSuchRecipient ? null : retryAt(mail.createdAt, mail.attempts + 1, moment.now);
    return { status: sendAt ? "queued" : "failed", sendAt, lastError: message.replaceAll("\0", "") };
  }
}

export async function sweepMail(moment: Moment): Promise<number> {
  const { db, now } = moment;
  const { smtpUrl } = runtime();
  if (!smtpUrl) return 0;
  const due = db
    .select({ id: mails.id })
    .from(mails)
    .where(lte(mails.sendAt, now))
    .orderBy(mails.sendAt)
    .limit(AT_ONCE)
    .for("update", { skipLocked: true });
  const leased = await db
    .update(mails)
    .set({ sendAt: later(now, LEASE) })
    .where(inArray(mails.id, due))
    .returning();
  await Promise.all(
    leased.map(async (mail) =>
      db
        .update(mails)
        .set({ ...(await outcomeOf(moment, smtpUrl, mail)), attempts: mail.attempts + 1 })
        .where(eq(mails.id, mail.id)),
    ),
  );
  return leased.length;
}
