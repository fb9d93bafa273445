import { z } from "zod";
import { sandboxBehaviour } from "@/db/schema/sandbox";
import { wireAmount } from "@/server/kit/currency";
import { out } from "@/server/kit/fields";
import { notFound } from "@/server/kit/refusal";
import { methodLabel } from "@/server/payment-methods/view";
import { TEST_CARDS } from "@/server/payments/sandbox/cards";
import { cardOf, findIntent, type Intent } from "@/server/payments/sandbox/records";
import { requireSandbox } from "./require-sandbox";

export const hostedPageRef = z.strictObject({ ref: z.string().regex(/^intent_[0-9a-f]{32}$/, "Not a payment page.") });

export const hostedPageView = z.object({
  /** `choose` a test card, `authenticate` the one that was chosen, or `done`: go on to `returnUrl`. */
  step: z.enum(["choose", "authenticate", "done"]),
  /** Both are absent when a card is only being saved. */
  amount: out.amount.nullable(),
  currency: out.currency.nullable(),
  cards: z.array(z.object({ behaviour: z.enum(sandboxBehaviour.enumValues), label: z.string() })),
  chosenCard: z.string().nullable(),
  returnUrl: z.string(),
});

export type HostedPageView = z.output<typeof hostedPageView>;

export async function loadIntent(ref: string): Promise<Intent> {
  requireSandbox();
  const intent = await findIntent(ref);
  if (!intent) throw notFound("payment page");
  return intent;
}

export const stepOf = ({ status, cardRef }: Intent): HostedPageView["step"] =>
  status !== "requires_action" ? "done" : cardRef ? "authenticate" : "choose";

export async function getHostedPage({ ref }: z.output<typeof hostedPageRef>): Promise<HostedPageView> {
  const intent = await loadIntent(ref);
  const { amount, currency, cardRef, returnUrl } = intent;
  return {
    step: stepOf(intent),
    amount: amount && currency ? wireAmount(amount, currency) : null,
    currency,
    cards: sandboxBehaviour.enumValues.map((behaviour) => ({ behaviour, label: methodLabel(TEST_CARDS[behaviour]) })),
    chosenCard: cardRef && methodLabel((await cardOf(cardRef)).method),
    returnUrl,
  };
}
