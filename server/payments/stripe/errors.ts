import Stripe from "stripe";
import { newId } from "@/server/kit/ids";
import { log } from "@/server/kit/log";
import { isRefusal } from "@/server/kit/refusal";

const { errors } = Stripe;

// Stripe writes these errors for programmers, and they can name ids and keys. A customer may read ours.
const REASONS: Record<string, string> = {
  amount_too_small: "The amount is below the least that the payment provider accepts.",
  amount_too_large: "The amount is above the most that the payment provider accepts.",
  currency: "The payment provider cannot take this currency with this payment method.",
  customer: "The payment provider no longer knows this customer.",
  payment_method: "This payment method can no longer be used. Save it again, or use another.",
};

export const REFUSED = "The payment provider refused this payment.";

/** Why a request was turned down for good. Any other error leaves the outcome unknown, and is thrown again. */
export function reasonOfRefusal(error: unknown): string {
  if (isRefusal(error) || error instanceof errors.StripeCardError) return error.message;
  if (error instanceof errors.StripeAuthenticationError || error instanceof errors.StripePermissionError) {
    log.error({ reason: error.message }, "Stripe refused STRIPE_SECRET_KEY");
    return "The payment provider is not set up correctly.";
  }
  if (!(error instanceof errors.StripeInvalidRequestError)) throw error;
  log.warn({ code: error.code, reason: error.message, stripeRequestId: error.requestId }, "Stripe refused a request");
  return REASONS[error.code ?? ""] ?? REASONS[error.param ?? ""] ?? REFUSED;
}

export const isMissing = (error: unknown) =>
  error instanceof errors.StripeInvalidRequestError && error.code === "resource_missing";

const spoilsKey = (error: unknown) =>
  error instanceof errors.StripeIdempotencyError ||
  (error instanceof errors.StripeAPIError && (error.statusCode ?? 0) >= 500);

/**
 * For a call that does no harm if it takes effect twice. Stripe answers a key with its first 500 for a day or more,
 * and refuses it with other parameters, so a key in that state is given up for a new one.
 */
export async function harmlessly<T>(key: string, call: (options: Stripe.RequestOptions) => Promise<T>): Promise<T> {
  try {
    return await call({ idempotencyKey: key });
  } catch (error) {
    if (!spoilsKey(error)) throw error;
    return call({ idempotencyKey: `${key}:${newId()}` });
  }
}
