import { index, jsonb, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { Metadata } from "@/server/kit/fields";
import { searchIndex, time } from "./columns";

export const customers = pgTable(
  "customers",
  {
    id: uuid().primaryKey(),
    name: text().notNull(),
    email: text(),
    externalId: text(),
    address: text(),
    taxId: text(),
    locale: text(),
    metadata: jsonb().$type<Metadata>(),
    /** The payment provider's id for this customer, once it has met them. */
    providerRef: text(),
    createdAt: time().notNull(),
  },
  (t) => [
    uniqueIndex("customers_external_id").on(t.externalId),
    index("customers_by_email").on(t.email),
    searchIndex("customers_by_name", t.name),
    index("customers_newest").on(t.createdAt, t.id),
  ],
);

export const customerId = () =>
  uuid()
    .notNull()
    .references(() => customers.id);
