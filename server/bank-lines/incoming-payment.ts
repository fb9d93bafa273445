import { z } from "zod";
import { bankPaymentFields, readBankPayment } from "@/server/banking/bank-payment";
import type { Tx } from "@/server/context/context";
import { dayOf, longDay } from "@/server/kit/calendar";
import { id } from "@/server/kit/fields";
import { invalidField } from "@/server/kit/refusal";
import { type Funded, type Payment, refuseIfRecorded, takeLine, tieLine } from "./funding";

export const separatePayment = z
  .boolean()
  .optional()
  .describe("Credit the bank line even though the customer has a payment of this amount and time on record.");

/** What staff may say about money that came in outside Coffer. */
export const incomingPaymentFields = {
  ...bankPaymentFields,
  bankLineId: id.optional().describe("The bank line that is this payment. It gives the bank account and the day."),
  separatePayment,
};

interface Given {
  bankAccountId?: string;
  bankLineId?: string;
  separatePayment?: boolean;
  day?: string;
  dayField: string;
}

/** As `readBankPayment`, for money that may be a bank line. Call `funds` once the payment is stored. */
export async function readIncomingPayment(tx: Tx, payment: Payment, given: Given) {
  const line = given.bankLineId ? await takeLine(tx, given.bankLineId, payment) : undefined;
  let { bankAccountId, day } = given;
  if (line) {
    if ((bankAccountId ?? line.bankAccountId) !== line.bankAccountId)
      throw invalidField("bankAccountId", "The bank line is on another account.");
    if ((day ?? line.bookedOn) !== line.bookedOn)
      throw invalidField(given.dayField, `The bank line was booked on ${longDay(line.bookedOn)}.`);
    if (!given.separatePayment) await refuseIfRecorded(tx, line, payment.customerId);
    bankAccountId = line.bankAccountId;
    // Banks date a weekend's entries on the Monday to come.
    day = line.bookedOn < dayOf(tx.now, tx.settings.timeZone) ? line.bookedOn : undefined;
  }
  return {
    ...(await readBankPayment(tx, payment.currency, { bankAccountId, day, dayField: given.dayField })),
    bankAccountId,
    funds: async (funded: Funded) => line && tieLine(tx, line, payment.customerId, funded),
  };
}
