import { payments } from "@/db/schema/payments";
import type { Tx } from "@/server/context/context";
import type { Actor } from "@/server/kit/actor";
import { later, MINUTE } from "@/server/kit/calendar";
import { id, line } from "@/server/kit/fields";
import { newId } from "@/server/kit/ids";
import { LIMITS } from "@/server/kit/limits";
import { invalidField } from "@/server/kit/refusal";
import { runtime } from "@/server/kit/runtime";
import { methodToCharge } from "@/server/payment-methods/load";
import { admitCardAttempt } from "./card-attempts";
import { requireChargeable } from "./charge-range";
import { provider } from "./current-provider";
import type { Payment } from "./provider";

export const paymentFields = {
  paymentMethodId: id.optional().describe("For `charge`. The customer's default unless given."),
  returnUrl: line(LIMITS.url)
    .refine(
      (url) => /^(https?:\/\/|\/)/.test(url) && URL.canParse(url, "http://coffer"),
      "Must be an http or https address, or a path.",
    )
    .optional()
    .describe(
      "Where the browser goes after the provider's page, with `outcome` and any `topUpId` or `invoiceId` added to the query. A customer's must be within Coffer.",
    ),
};

/** The return page sends the browser on, so a customer could otherwise lend Coffer's address to a link to anywhere. */
export function requireOwnReturn(actor: Actor, returnUrl: string | undefined): void {
  const { publicUrl } = runtime();
  if (actor.type !== "customer" || !returnUrl || new URL(returnUrl, publicUrl).origin === publicUrl) return;
  throw invalidField("returnUrl", `A customer can be sent back only to ${publicUrl}.`);
}

type Purpose = { topUpId: string } | { invoiceId: string };

type Attempt = Purpose &
  Pick<Payment, "customerId" | "currency" | "amount" | "hosted"> & { paymentMethodId?: string; returnUrl?: string };

/** Stores an attempt. The caller pursues it after the commit; the sweep does if it is `unattended`, or the caller dies. */
export async function startPayment(tx: Tx, attempt: Attempt, { unattended = false } = {}): Promise<void> {
  provider();
  requireOwnReturn(tx.actor, attempt.returnUrl);
  requireChargeable(attempt.amount, attempt.currency);
  const method = attempt.hosted ? undefined : await methodToCharge(tx, attempt.customerId, attempt.paymentMethodId);
  const paymentId = newId();
  await admitCardAttempt(tx, paymentId);
  await tx.db.insert(payments).values({
    ...attempt,
    id: paymentId,
    paymentMethodId: method?.id,
    customerPresent: tx.actor.type === "customer",
    status: "created",
    checkAt: unattended ? tx.now : later(tx.now, MINUTE),
    createdAt: tx.now,
  });
}
