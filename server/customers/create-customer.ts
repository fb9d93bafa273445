import { z } from "zod";
import { customers } from "@/db/schema/customers";
import { refuseDuplicate } from "@/db/uniqueness";
import { audit } from "@/server/context/audit";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { email, line, locale, metadata, text } from "@/server/kit/fields";
import { newId } from "@/server/kit/ids";
import { LIMITS } from "@/server/kit/limits";
import { required } from "@/server/kit/refusal";
import { type CustomerView, viewCustomer } from "./view";

export const createCustomerInput = z.strictObject({
  name: line(LIMITS.name).meta({ example: "Example Ltd" }),
  email: email.nullish(),
  externalId: line(LIMITS.externalId).nullish().describe("Your own id for this customer. Unique."),
  address: text(LIMITS.address).nullish(),
  taxId: line(LIMITS.name).nullish(),
  locale: locale.nullish().describe("How their mail and PDFs write dates and amounts. The company's unless given."),
  metadata: metadata.nullish(),
});

export const refuseTakenExternalId = refuseDuplicate(
  "customers_external_id",
  "externalId",
  "Another customer has this external id.",
);

export async function createCustomer(ctx: Context, input: z.output<typeof createCustomerInput>): Promise<CustomerView> {
  authorize(ctx.actor, "customers");
  return transact(ctx, async (tx) => {
    const [row] = await tx.db
      .insert(customers)
      .values({ ...input, id: newId(), createdAt: tx.now })
      .returning()
      .catch(refuseTakenExternalId);
    const customer = required(row, "new customer");
    await audit(tx, {
      action: "customer.created",
      summary: `Added the customer ${customer.name}.`,
      subjectId: customer.id,
      customerId: customer.id,
    });
    return viewCustomer(customer);
  });
}
