import { asc, lte } from "drizzle-orm";
import { payments } from "@/db/schema/payments";
import type { Moment } from "@/server/context/context";
import { pursue } from "./pursue-payment";

const PAYMENTS_AT_ONCE = 8;

/** Resolves the attempts whose answer was lost or is due. Answers how many it looked at. */
export async function sweepPayments(moment: Moment): Promise<number> {
  const due = await moment.db
    .select()
    .from(payments)
    .where(lte(payments.checkAt, moment.now))
    .orderBy(asc(payments.checkAt))
    .limit(PAYMENTS_AT_ONCE);
  await Promise.all(due.map((payment) => pursue(moment, payment, false)));
  return due.length;
}
