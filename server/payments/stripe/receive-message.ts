import { eq } from "drizzle-orm";
import type Stripe from "stripe";
import { payments } from "@/db/schema/payments";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { id } from "@/server/kit/fields";
import { Refusal } from "@/server/kit/refusal";
import { finishSetup } from "@/server/payment-methods/finish-setup";
import { applyReport } from "../apply-report";
import { noteDecline } from "../note-decline";
import { stripe, stripeSettings } from "./client";
import { isMissing } from "./errors";
import { isAtStripe, lookUp } from "./report";

const DECLINES: Stripe.Event.Type[] = ["payment_intent.payment_failed", "setup_intent.setup_failed"];

function verify(body: Uint8Array, signature: string): Stripe.Event {
  const { webhookSecret } = stripeSettings();
  try {
    return stripe().webhooks.constructEvent(body, signature, webhookSecret);
  } catch {
    throw new Refusal(
      "unreadable",
      "This is not a snapshot event that was signed with STRIPE_WEBHOOK_SECRET in the last five minutes.",
    );
  }
}

async function metadataOfIntent(intent: string | Stripe.PaymentIntent | null): Promise<Stripe.Metadata | null> {
  if (typeof intent !== "string") return intent?.metadata ?? null;
  try {
    return (await stripe().paymentIntents.retrieve(intent)).metadata;
  } catch (error) {
    if (isMissing(error)) return null;
    throw error;
  }
}

async function metadataOf({ data: { object } }: Stripe.Event): Promise<Stripe.Metadata | null> {
  if (!("object" in object)) return null;
  switch (object.object) {
    case "checkout.session":
    case "payment_intent":
    case "setup_intent":
      return object.metadata;
    case "charge":
    case "refund":
    case "dispute":
      return metadataOfIntent(object.payment_intent);
    default:
      return null;
  }
}

/**
 * A message only names a payment or a set-up. What is booked is what Stripe says now of the ref that Coffer stored for
 * it, so messages can repeat and come in any order, and metadata copied onto someone else's payment credits nothing.
 */
export async function receiveStripeMessage(body: Uint8Array, signature: string): Promise<void> {
  const event = verify(body, signature);
  const metadata = await metadataOf(event);
  const ctx = contextFor(SYSTEM);
  const { data: setupId } = id.safeParse(metadata?.coffer_setup);
  const { data: paymentId } = id.safeParse(metadata?.coffer_payment);
  const attemptId = setupId ?? paymentId;
  if (attemptId && DECLINES.includes(event.type)) await noteDecline(ctx, attemptId, event.id);
  if (setupId) await finishSetup(ctx, setupId);
  if (!paymentId) return;
  const [payment] = await ctx.db.select().from(payments).where(eq(payments.id, paymentId));
  if (payment?.providerRef && isAtStripe(payment.providerRef))
    await applyReport(ctx, await lookUp(payment.providerRef));
}
