import { eq } from "drizzle-orm";
import { customers } from "@/db/schema/customers";
import type { Context, Tx } from "@/server/context/context";
import { Withdrawal } from "@/server/context/locks";
import { ownerFilter } from "@/server/kit/actor";
import { notFound } from "@/server/kit/refusal";
import { reviewCustomerAlerts } from "@/server/ledger/projection";
import type { Customer } from "./view";

function select(ctx: Context, customerId: string) {
  ownerFilter(ctx.actor, customerId);
  return ctx.db.select().from(customers).where(eq(customers.id, customerId));
}

export async function loadCustomer(ctx: Context, customerId: string): Promise<Customer> {
  const [customer] = await select(ctx, customerId);
  if (!customer) throw notFound("customer");
  return customer;
}

/**
 * Puts the changes to one customer's top-ups, invoices, payments and wallets in single file. It is taken before any
 * wallet's lock. Spends and holds need only the wallet's, and so never wait for it.
 */
export async function lockCustomer(tx: Tx, customerId: string): Promise<Customer> {
  const [customer] = await select(tx, customerId).for(
    "no key update",
    tx.ifLocked === "wait" ? {} : { skipLocked: true },
  );
  if (!customer) throw new Withdrawal((await loadCustomer(tx, customerId)).id);
  // Anything done under this lock may change a projected balance.
  tx.beforeCommit.set(`alerts of ${customerId}`, (last) => reviewCustomerAlerts(last, customerId));
  return customer;
}

/** Finds a row, locks its customer, and reads the row again as it stands under that lock. */
export async function underCustomerLock<Row extends { customerId: string }>(
  tx: Tx,
  load: () => Promise<Row>,
): Promise<Row> {
  await lockCustomer(tx, (await load()).customerId);
  return load();
}
