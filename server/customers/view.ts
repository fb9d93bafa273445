import { z } from "zod";
import type { customers } from "@/db/schema/customers";
import { out } from "@/server/kit/fields";

export type Customer = typeof customers.$inferSelect;

export const customerView = z
  .object({
    id: out.id,
    name: z.string(),
    email: z.string().nullable(),
    externalId: z.string().nullable(),
    address: z.string().nullable(),
    taxId: z.string().nullable(),
    locale: z.string().nullable(),
    metadata: out.metadata.nullable(),
    createdAt: out.time,
  })
  .meta({ id: "Customer" });

export type CustomerView = z.output<typeof customerView>;

export function viewCustomer({ providerRef: _, createdAt, ...customer }: Customer): CustomerView {
  return { ...customer, createdAt: createdAt.toISOString() };
}
