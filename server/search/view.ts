import { z } from "zod";
import { documentKind } from "@/db/schema/documents";
import { transactionKind } from "@/db/schema/ledger";
import { topUpMethod } from "@/db/schema/top-ups";
import { out } from "@/server/kit/fields";

const hit = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.object({
    kind: z.literal(kind),
    id: out.id,
    customerName: z.string().nullable(),
    why: z.string().nullable().describe("What it was found by, where that is not its name."),
    ...shape,
  });

const text = z.string().nullable();
const sum = { amount: out.amount, currency: out.currency };

const hitView = z.discriminatedUnion("kind", [
  hit("customer", { email: text }),
  hit("wallet", { name: text, currency: out.currency, parentId: out.id.nullable() }),
  hit("top_up", { method: z.enum(topUpMethod.enumValues), at: out.time, ...sum }),
  hit("document", {
    type: z.enum(documentKind.enumValues),
    number: text,
    topUpId: out.id.nullable(),
    invoiceId: out.id.nullable(),
    at: out.time,
    ...sum,
  }),
  hit("transaction", { type: z.enum(transactionKind.enumValues), walletId: out.id, at: out.time, ...sum }),
  hit("bank_line", {
    bankAccountId: out.id,
    counterparty: text,
    text: z.string(),
    waiting: z.boolean(),
    at: out.day,
    ...sum,
  }),
]);

export type Hit = z.output<typeof hitView>;

export const searchView = z.object({ hits: z.array(hitView) });
