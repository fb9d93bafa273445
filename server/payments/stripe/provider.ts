import { required } from "@/server/kit/refusal";
import type { PaymentProvider } from "../provider";
import { expanded, stripe } from "./client";
import { harmlessly, reasonOfRefusal } from "./errors";
import { methodTypesFor, savedMethodOf } from "./methods";
import { pay } from "./pay";
import { refund } from "./refund";
import { isSession, lookUp } from "./report";

export const stripeProvider: PaymentProvider = {
  async createCustomer({ key, name, email }) {
    // Stripe refuses a repeated key with other parameters, so what can change between tries is sent apart.
    const { id } = await harmlessly(`customer:${key}`, (options) =>
      stripe().customers.create({ metadata: { coffer_customer: key } }, options),
    );
    // An address that Stripe will not take must not keep the customer from paying.
    await stripe()
      .customers.update(id, { name, email: email ?? undefined })
      .catch(reasonOfRefusal);
    return id;
  },

  pay,
  lookUp,
  refund,

  async cancel(ref) {
    const stopping = isSession(ref) ? stripe().checkout.sessions.expire(ref) : stripe().paymentIntents.cancel(ref);
    // Stripe refuses if the payment has ended or gone to the bank, and the look-up tells which.
    await stopping.catch(reasonOfRefusal);
    return lookUp(ref);
  },

  async startSetup({ key, customerRef, currency, returnUrl }) {
    const session = await harmlessly(`setup:${key}`, (options) =>
      stripe().checkout.sessions.create(
        {
          mode: "setup",
          customer: customerRef,
          currency: currency.toLowerCase(),
          allowed_payment_method_types: methodTypesFor(currency),
          setup_intent_data: { metadata: { coffer_setup: key } },
          success_url: returnUrl,
          cancel_url: returnUrl,
          metadata: { coffer_setup: key },
        },
        options,
      ),
    );
    return { ref: session.id, actionUrl: required(session.url, "address of a new Checkout Session") };
  },

  async lookUpSetup(ref) {
    const session = await stripe().checkout.sessions.retrieve(ref, { expand: ["setup_intent.payment_method"] });
    const intent = expanded(session.setup_intent);
    return (intent?.status === "succeeded" && savedMethodOf(expanded(intent.payment_method))) || null;
  },

  async cancelSetup(ref) {
    await stripe().checkout.sessions.expire(ref).catch(reasonOfRefusal);
  },

  async forgetMethod(methodRef) {
    await stripe().paymentMethods.detach(methodRef).catch(reasonOfRefusal);
  },
};
