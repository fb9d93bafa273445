import { z } from "zod";
import { type bankLines, LINE_STATUSES, lineDoubt } from "@/db/schema/banking";
import { out } from "@/server/kit/fields";

export type BankLine = typeof bankLines.$inferSelect;

const optionalText = z.string().nullable();

/** A customer's wallet, top-up or invoice. */
const subject = {
  customerId: out.id,
  customerName: z.string(),
  walletId: out.id.nullable(),
  topUpId: out.id.nullable(),
  invoiceId: out.id.nullable(),
  invoicePaymentId: out.id.nullable(),
};

export const suggestionView = z.object({
  action: z
    .enum(["top_up", "settle", "pay_invoice", "link", "revert"])
    .describe("`link`: the payment is already recorded. `revert`: the line returns money that was matched to this."),
  sure: z.boolean(),
  title: z.string(),
  reason: z.string(),
  target: z
    .object({ walletId: out.id, topUpId: out.id, invoiceId: out.id, invoicePaymentId: out.id })
    .partial()
    .describe("The body of the match that accepts it. Empty for `revert`."),
  ...subject,
});

export type Suggestion = z.output<typeof suggestionView>;

export const bankLineView = z
  .object({
    id: out.id,
    bankAccountId: out.id,
    bankAccountName: z.string(),
    statementId: out.id,
    bookedOn: out.day,
    amount: out.amount.describe("Signed: money in is positive."),
    currency: out.currency,
    text: z.string(),
    counterparty: optionalText,
    counterpartyAccount: optionalText,
    bankReference: optionalText,
    status: z.enum(LINE_STATUSES).describe("`unmatched` and `review` await a person. `outgoing` needs nobody."),
    doubt: z
      .enum(lineDoubt.enumValues)
      .nullable()
      .describe(
        "Why it is for review: a return, a batch that does not add up, a possible repeat, or a match that was undone.",
      ),
    note: optionalText.describe("Why it was ignored."),
    suggestedWalletId: out.id.nullable(),
    suggestion: suggestionView.nullable(),
    match: z
      .object({
        ...subject,
        linked: z.boolean().describe("The payment was already recorded, so nothing was credited."),
        advance: z.boolean().describe("The top-up is an advance, which the line settled."),
      })
      .nullable(),
  })
  .meta({ id: "BankLine" });

export type BankLineView = z.output<typeof bankLineView>;
