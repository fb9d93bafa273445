import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { containing, matches } from "@/db/filters";
import { mapPage, type Page, pageFields, paging } from "@/db/paging";
import { customers } from "@/db/schema/customers";
import { mailStatus, mails } from "@/db/schema/notifications";
import { type Context, momentOf } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { id, out, search } from "@/server/kit/fields";
import { writeOut } from "@/server/mail/write-out";
import { letterheadOf } from "@/server/settings/letterhead";
import { picturePath } from "@/server/settings/logo/load";
import { requireSandbox } from "./require-sandbox";

export const mailView = z
  .object({
    id: out.id,
    customerId: out.id,
    customerName: z.string(),
    to: z.string(),
    subject: z.string(),
    text: z.string(),
    html: z.string(),
    url: z.string().describe("Where its button leads."),
    documentId: out.id.nullable().describe("The attachment."),
    status: z.enum(mailStatus.enumValues).describe("`kept` is not sent anywhere."),
    lastError: z.string().nullable(),
    createdAt: out.time,
  })
  .meta({ id: "Mail" });

export const listMailInput = z.strictObject({
  ...pageFields,
  customerId: id.optional(),
  search: search.optional().describe("Part of an address, a subject or a customer's name."),
});

/** The mail viewer. Each mail's link enters a customer's portal, so reading takes the right to make such links too. */
export async function listMail(
  ctx: Context,
  input: z.output<typeof listMailInput>,
): Promise<Page<z.output<typeof mailView>>> {
  requireSandbox();
  authorize(ctx.actor, "read");
  authorize(ctx.actor, "customers");
  const moment = await momentOf(ctx);
  const letterhead = await letterheadOf(moment);
  const logoAddress = picturePath("paper", letterhead.logo?.version ?? "");
  const page = paging(mails, input);
  const rows = await ctx.db
    .select({ mail: mails, customerName: customers.name })
    .from(mails)
    .innerJoin(customers, eq(customers.id, mails.customerId))
    .where(
      and(
        page.where,
        matches(mails.customerId, input.customerId),
        containing([mails.recipient, mails.subject, customers.name], input.search),
      ),
    )
    .orderBy(...page.orderBy)
    .limit(page.limit);
  return mapPage(
    page.cut(rows, (row) => row.mail),
    ({ mail, customerName }) => {
      const { id, customerId, recipient: to, subject, documentId, status, lastError, createdAt } = mail;
      return {
        id,
        customerId,
        customerName,
        to,
        subject,
        documentId,
        status,
        lastError,
        ...writeOut(mail, moment.settings, letterhead, logoAddress),
        createdAt: createdAt.toISOString(),
      };
    },
  );
}
