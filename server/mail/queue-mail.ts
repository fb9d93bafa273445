import { type MailContent, mails } from "@/db/schema/notifications";
import { openPortalSession } from "@/server/access/portal-sessions";
import type { Tx } from "@/server/context/context";
import type { Customer } from "@/server/customers/view";
import { newId } from "@/server/kit/ids";
import { isSandbox, runtime } from "@/server/kit/runtime";

export interface Notice extends MailContent {
  subject: string;
  documentId?: string | null;
}

export const hasMail = () => isSandbox() || runtime().smtpUrl !== undefined;

/** Stores a mail to a customer, with a link into their portal. One without an address gets none. */
export async function queueMail(
  tx: Tx,
  { id: customerId, email: recipient }: Customer,
  notice: Notice,
  linkLifetime: Parameters<typeof openPortalSession>[2],
): Promise<void> {
  if (!recipient) return;
  const { subject, documentId, ...content } = notice;
  const sending = runtime().smtpUrl !== undefined && !recipient.endsWith(".invalid");
  await tx.db.insert(mails).values({
    ...{ id: newId(), customerId, recipient, subject, content, documentId, createdAt: tx.now },
    portalSessionId: (await openPortalSession(tx, customerId, linkLifetime)).id,
    status: sending ? "queued" : "kept",
    sendAt: sending ? tx.now : null,
  });
}
