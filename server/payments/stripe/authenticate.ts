import { and, eq } from "drizzle-orm";
import type Stripe from "stripe";
import { z } from "zod";
import { payments } from "@/db/schema/payments";
import { type Context, contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import { id } from "@/server/kit/fields";
import { newId } from "@/server/kit/ids";
import { log } from "@/server/kit/log";
import { notFound } from "@/server/kit/refusal";
import { runtime } from "@/server/kit/runtime";
import { labelOfMethod } from "@/server/payment-methods/load";
import { applyReport } from "../apply-report";
import type { Payment } from "../provider";
import { stripe } from "./client";
import { confirmIntent } from "./confirm";
import { intentReport, wasDeclinedForAuthentication } from "./report";

// The link that lets a customer authenticate a charge made in their absence. Whoever has it may use it, as with
// Stripe's own pages: it can only lead to the bank's check of a payment that was already asked for.

const link = z.object({ id, ref: z.string().regex(/^pi_\w{1,250}$/) });

type Link = z.input<typeof link>;

async function paymentAt(ctx: Context, given: Link): Promise<Payment | undefined> {
  const { data } = link.safeParse(given);
  if (!data || runtime().payments !== "stripe") return undefined;
  const isIt = and(eq(payments.id, data.id), eq(payments.providerRef, data.ref));
  return (await ctx.db.select().from(payments).where(isIt))[0];
}

export async function describeAuthentication(given: Link) {
  const ctx = contextFor(SYSTEM);
  const payment = await paymentAt(ctx, given);
  if (!payment) return null;
  return {
    waiting: payment.status === "requires_action",
    amount: wireAmount(payment.amount, payment.currency),
    currency: payment.currency,
    method: await labelOfMethod(ctx, payment.paymentMethodId),
  };
}

/** Confirms the same intent again, now with the customer present, so it can never collect a second time. */
async function askForBankPage(ctx: Context, ref: string, returnUrl: string): Promise<string | undefined> {
  let intent: Stripe.PaymentIntent = await stripe().paymentIntents.retrieve(ref);
  if (intent.status === "requires_action" || wasDeclinedForAuthentication(intent)) {
    intent = await confirmIntent(intent, `authenticate:${newId()}`, {
      payment_method: intent.last_payment_error?.payment_method?.id,
      off_session: false,
      return_url: returnUrl,
    });
  }
  await applyReport(ctx, intentReport(intent));
  return intent.next_action?.redirect_to_url?.url ?? undefined;
}

/** Answers where the browser goes next: to the bank, or to the page that tells how the payment stands. */
export async function beginAuthentication(given: Link): Promise<string> {
  const ctx = contextFor(SYSTEM);
  const payment = await paymentAt(ctx, given);
  if (!payment) throw notFound("payment");
  const returnUrl = `${runtime().publicUrl}/pay/return/${payment.id}`;
  if (payment.status !== "requires_action") return returnUrl;
  try {
    return (await askForBankPage(ctx, given.ref, returnUrl)) ?? returnUrl;
  } catch (error) {
    log.error({ err: error, paymentId: payment.id }, "Stripe did not open the bank's page");
    return `${runtime().publicUrl}/pay/confirm/${payment.id}/${given.ref}?unanswered=1`;
  }
}
