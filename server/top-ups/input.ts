import { z } from "zod";
import { topUpMethod, topUpReason } from "@/db/schema/top-ups";
import { incomingPaymentFields } from "@/server/bank-lines/incoming-payment";
import { currency, day, id, instant, line, metadata, oneSize, onlyFor, sizeFields, text } from "@/server/kit/fields";
import { LIMITS } from "@/server/kit/limits";
import { paymentFields } from "@/server/payments/start-payment";

const PRIORITY = `Must be a whole number from 0 to ${LIMITS.priority}.`;

const terms = z.strictObject({
  method: z
    .enum(topUpMethod.enumValues)
    .exclude(["opening"])
    .describe(
      "`charge`: a saved payment method. `checkout`: the provider's page, at the answer's `actionUrl`. " +
        "`offline`: money already received. `free`: a gift. `invoice`: credited once its invoice is paid. " +
        "`advance`: credited now, and settled later.",
    ),
  ...sizeFields,
  expiresAt: instant.optional().describe("When what is left of it expires."),
  priority: z
    .int(PRIORITY)
    .min(0, PRIORITY)
    .max(LIMITS.priority, PRIORITY)
    .optional()
    .describe("Lower numbers are spent first."),
  reason: z
    .enum(topUpReason.enumValues)
    .optional()
    .describe("`promotion` for free credit and `purchase` otherwise, unless given."),
  description: text(LIMITS.note).optional().describe("The customer sees this, in their history and on the document."),
  comment: text(LIMITS.note).optional().describe("Internal. The customer never sees it."),
  metadata: metadata.optional(),
  externalId: line(LIMITS.externalId).optional().describe("Your own id for this top-up. Unique."),
  ...paymentFields,
  ...incomingPaymentFields,
  receivedOn: day.optional().describe("For `offline`: the day that the money arrived. Today unless given."),
  draft: z.boolean().optional().describe("For `free`: keep the credit note as a draft."),
});

export type TopUpTerms = z.output<typeof terms>;

const fitsMethod = onlyFor("method", {
  paymentMethodId: ["charge"],
  returnUrl: ["charge", "checkout"],
  bankAccountId: ["offline"],
  bankLineId: ["offline"],
  separatePayment: ["offline"],
  receivedOn: ["offline"],
  draft: ["free"],
});

export const topUpInput = terms.extend({ walletId: id }).superRefine(oneSize()).superRefine(fitsMethod);

export const topUpCustomerInput = terms
  .extend({ customerId: id, currency })
  .superRefine(oneSize())
  .superRefine(fitsMethod);
