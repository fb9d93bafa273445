import { eq, inArray, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { awaitsPerson, bankLines } from "@/db/schema/banking";
import { customers } from "@/db/schema/customers";
import { documents } from "@/db/schema/documents";
import { transactions } from "@/db/schema/ledger";
import { topUps } from "@/db/schema/top-ups";
import { wallets } from "@/db/schema/wallets";
import { wireAmount } from "@/server/kit/currency";
import type { Amount } from "@/server/kit/money";
import type { Hit } from "./view";

const customerName = customers.name;

const onTheWire = <Row extends { amount: Amount; currency: string; at: Date | string }>({
  amount,
  at,
  ...row
}: Row) => ({
  ...row,
  amount: wireAmount(amount, row.currency),
  at: typeof at === "string" ? at : at.toISOString(),
});

type Readers = {
  [Kind in Hit["kind"]]: (db: Database, ids: string[]) => Promise<Omit<Extract<Hit, { kind: Kind }>, "kind" | "why">[]>;
};

/** What a list of hits shows of each kind of record. */
export const READERS: Readers = {
  customer: (db, ids) =>
    db
      .select({ id: customers.id, customerName, email: customers.email })
      .from(customers)
      .where(inArray(customers.id, ids)),

  wallet(db, ids) {
    const { id, name, currency, parentId, customerId } = wallets;
    return db
      .select({ id, name, currency, parentId, customerName })
      .from(wallets)
      .innerJoin(customers, eq(customers.id, customerId))
      .where(inArray(id, ids));
  },

  async top_up(db, ids) {
    const { id, method, amount, currency, createdAt: at, customerId } = topUps;
    const rows = await db
      .select({ id, method, amount, currency, at, customerName })
      .from(topUps)
      .innerJoin(customers, eq(customers.id, customerId))
      .where(inArray(id, ids));
    return rows.map(onTheWire);
  },

  async document(db, ids) {
    const { id, kind: type, number, topUpId, invoiceId, total: amount, currency, createdAt: at } = documents;
    const rows = await db
      .select({ id, type, number, topUpId, invoiceId, amount, currency, at, customerName })
      .from(documents)
      .innerJoin(customers, eq(customers.id, documents.customerId))
      .where(inArray(id, ids));
    return rows.map(onTheWire);
  },

  async transaction(db, ids) {
    const { id, kind: type, walletId, amount, createdAt: at } = transactions;
    const rows = await db
      .select({ id, type, walletId, amount, currency: wallets.currency, at, customerName })
      .from(transactions)
      .innerJoin(wallets, eq(wallets.id, walletId))
      .innerJoin(customers, eq(customers.id, wallets.customerId))
      .where(inArray(id, ids));
    return rows.map(onTheWire);
  },

  async bank_line(db, ids) {
    const { id, bankAccountId, counterparty, text, amount, currency, bookedOn: at } = bankLines;
    const waiting = sql<boolean>`${awaitsPerson}`;
    const rows = await db
      .select({ id, bankAccountId, counterparty, text, waiting, amount, currency, at, customerName })
      .from(bankLines)
      .leftJoin(customers, eq(customers.id, bankLines.customerId))
      .where(inArray(id, ids));
    return rows.map(onTheWire);
  },
};
