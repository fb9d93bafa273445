import { z } from "zod";
import type { DocumentBody } from "@/db/schema/documents";
import { invoices } from "@/db/schema/invoices";
import { priceType } from "@/db/schema/wallets";
import { refuseDuplicate } from "@/db/uniqueness";
import type { Tx } from "@/server/context/context";
import { detailsOf, draftDocument } from "@/server/documents/register";
import { wireAmount } from "@/server/kit/currency";
import { amountOrZero, day, line, metadata, requireMinorUnits, text } from "@/server/kit/fields";
import { newId } from "@/server/kit/ids";
import { LIMITS } from "@/server/kit/limits";
import { sumOf } from "@/server/kit/money";
import { required } from "@/server/kit/refusal";
import { requireWithinCeiling } from "@/server/ledger/commands/size";
import type { Invoice } from "./view";

export const contentFields = {
  lines: z
    .array(
      z.strictObject({
        description: text(LIMITS.note),
        amount: amountOrZero.describe("Before tax."),
        taxAmount: amountOrZero.optional(),
        priceType: z.enum(priceType.enumValues).optional().describe("`fixed` unless given."),
      }),
    )
    .min(1, "Must have at least one line.")
    .max(LIMITS.invoiceLines, `Must have at most ${LIMITS.invoiceLines} lines.`),
  externalId: line(LIMITS.externalId).optional().describe("Your own id for this invoice. Unique."),
  dueOn: day.optional(),
  metadata: metadata.optional(),
};

type Contents = Pick<Invoice, "lines" | "total" | "tax" | "usage" | "externalId" | "dueOn" | "metadata">;

export function contentsOf(given: z.output<z.ZodObject<typeof contentFields>>, currency: string): Contents {
  const lines = given.lines.map(({ description, amount, taxAmount = 0n, priceType = "fixed" }, index) => {
    requireMinorUnits(amount, currency, `lines.${index}.amount`);
    requireMinorUnits(taxAmount, currency, `lines.${index}.taxAmount`);
    return { description, amount, taxAmount, priceType };
  });
  const gross = (each: (typeof lines)[number]) => each.amount + each.taxAmount;
  return {
    lines: lines.map((each) => ({
      ...each,
      amount: wireAmount(each.amount, currency),
      taxAmount: wireAmount(each.taxAmount, currency),
    })),
    total: requireWithinCeiling(sumOf(lines, gross), "lines"),
    tax: sumOf(lines, (each) => each.taxAmount),
    usage: sumOf(lines, (each) => (each.priceType === "usage" ? gross(each) : 0n)),
    externalId: given.externalId ?? null,
    dueOn: given.dueOn ?? null,
    metadata: given.metadata ?? null,
  };
}

export const bodyOf = ({ lines, dueOn }: Contents): DocumentBody => ({
  lines: lines.map(({ description, amount, taxAmount }) => ({ description, amount, taxAmount })),
  details: detailsOf({ "Due on": dueOn && { day: dueOn } }),
});

export const refuseTakenExternalId = refuseDuplicate(
  "invoices_external_id",
  "externalId",
  "Another invoice has this external id.",
);

/** Stores a draft and its document. The caller holds the customer's lock. */
export async function addDraft(
  tx: Tx,
  subject: { customerId: string; currency: string; walletId?: string; topUpId?: string },
  contents: Contents,
): Promise<Invoice> {
  const id = newId();
  const { customerId, currency, topUpId } = subject;
  const documentId = await draftDocument(tx, { ...subject, kind: "invoice", invoiceId: id }, bodyOf(contents));
  const [row] = await tx.db
    .insert(invoices)
    .values({ ...contents, id, customerId, currency, topUpId, documentId, status: "draft", createdAt: tx.now })
    .returning()
    .catch(refuseTakenExternalId);
  return required(row, "new invoice");
}
