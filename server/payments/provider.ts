import type { paymentMethods, payments, reversals } from "@/db/schema/payments";
import type { Amount } from "@/server/kit/money";

export type Payment = typeof payments.$inferSelect;
export type PaymentMethod = typeof paymentMethods.$inferSelect;
export type Reversal = typeof reversals.$inferSelect;

/** A card or mandate that the provider keeps. Coffer never sees more of it than this. */
export type SavedMethod = Pick<
  PaymentMethod,
  "providerRef" | "type" | "brand" | "last4" | "expiresMonth" | "expiresYear"
>;

export interface ReversalReport {
  ref: string;
  /** The `key` that Coffer asked for this refund with, if it did. */
  key?: string;
  kind: Reversal["kind"];
  status: Exclude<Reversal["status"], "requested">;
  /** Of this one refund or dispute, never a running total. */
  amount: Amount;
}

/**
 * All that the provider knows of one payment. Its answers, its messages and Coffer's own look-ups all come as this,
 * and applying one is safe to repeat and to reorder.
 */
export interface PaymentReport {
  /** The id of Coffer's stored attempt. */
  key: string;
  ref: string;
  status: Payment["status"];
  amount: Amount;
  currency: string;
  /** Where the customer pays or authenticates, while that is required. */
  actionUrl?: string;
  failureReason?: string;
  /** The method that was saved on the hosted page. */
  method?: SavedMethod;
  reversals: ReversalReport[];
}

export interface PaymentRequest {
  /** Sending the same key again never makes a second payment. */
  key: string;
  /** What an earlier try claimed, if it got that far. */
  ref?: string;
  /** Stores the ref of this attempt unless it has one, and answers the one that stands. */
  claim(ref: string): Promise<string>;
  /** The attempt was cancelled or is too old, so a provider that has yet to collect it need not. */
  withdrawn: boolean;
  customerRef(): Promise<string>;
  /** Without one, the customer pays on the hosted page, and the method that they use is saved. */
  methodRef?: string;
  customerPresent: boolean;
  amount: Amount;
  currency: string;
  description: string;
  returnUrl: string;
}

/** A method throws when it has no answer. The outcome is then unknown, and Coffer asks again with the same key. */
export interface PaymentProvider {
  createCustomer(customer: { key: string; name: string; email: string | null }): Promise<string>;
  pay(request: PaymentRequest): Promise<PaymentReport>;
  lookUp(paymentRef: string): Promise<PaymentReport>;
  /** Reports `cancelled` only once the payment can no longer be made. */
  cancel(paymentRef: string): Promise<PaymentReport>;
  refund(request: { key: string; paymentRef: string; amount: Amount; currency: string }): Promise<PaymentReport>;
  startSetup(request: {
    key: string;
    customerRef: string;
    currency: string;
    returnUrl: string;
  }): Promise<{ ref: string; actionUrl: string }>;
  /** The method that was saved, once the customer has finished. */
  lookUpSetup(setupRef: string): Promise<SavedMethod | null>;
  /** Ends the page, unless it has ended. */
  cancelSetup(setupRef: string): Promise<void>;
  forgetMethod(methodRef: string): Promise<void>;
}
