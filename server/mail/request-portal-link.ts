import { eq } from "drizzle-orm";
import { z } from "zod";
import { customers } from "@/db/schema/customers";
import { countAttempt } from "@/server/access/attempts";
import { contextFor } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { SYSTEM } from "@/server/kit/actor";
import { email } from "@/server/kit/fields";
import { Refusal } from "@/server/kit/refusal";
import { hasMail, queueMail } from "./queue-mail";

const MOST_ACCOUNTS = 5;

export const requestPortalLinkInput = z.strictObject({ email });

/** Mails a sign-in link to each customer with this address. Anyone may ask, and no one learns whether there is one. */
export async function requestPortalLink(
  input: z.output<typeof requestPortalLinkInput>,
  clientAddress: string,
): Promise<void> {
  if (!hasMail()) throw new Refusal("feature_disabled", "Sign-in by email is not set up here. Ask us for a link.");
  const ctx = contextFor(SYSTEM);
  await countAttempt(ctx.db, "linksFrom", clientAddress);
  await countAttempt(ctx.db, "linksTo", input.email);
  await transact(ctx, async (tx) => {
    for (const customer of await tx.db
      .select()
      .from(customers)
      .where(eq(customers.email, input.email))
      .limit(MOST_ACCOUNTS)) {
      const paragraphs = [
        `Here is the link to the wallet of ${customer.name}. It works for an hour.`,
        "If you did not ask for it, you can ignore this message.",
      ];
      await queueMail(
        tx,
        customer,
        { subject: `Sign in to ${tx.settings.company.name}`, paragraphs, action: "Open your wallet" },
        "portalSession",
      );
    }
  });
}
