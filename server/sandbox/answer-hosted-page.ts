import { z } from "zod";
import { sandboxBehaviour } from "@/db/schema/sandbox";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { finishSetup } from "@/server/payment-methods/finish-setup";
import { applyReport } from "@/server/payments/apply-report";
import { type Intent, issueCard, moveIntent, outcomeOf, reportOn } from "@/server/payments/sandbox/records";
import { getHostedPage, type HostedPageView, hostedPageRef, loadIntent, stepOf } from "./get-hosted-page";

export const answerHostedPageInput = hostedPageRef.extend({
  answer: z.enum([...sandboxBehaviour.enumValues, "authenticate", "fail_authentication", "cancel"]),
});

async function outcomeOfAnswer(intent: Intent, answer: z.output<typeof answerHostedPageInput>["answer"]) {
  if (answer === "cancel") return { status: "cancelled" } as const;
  if (answer === "authenticate" || answer === "fail_authentication") {
    if (stepOf(intent) !== "authenticate") return undefined;
    return answer === "authenticate"
      ? ({ status: "succeeded" } as const)
      : ({ status: "failed", failureReason: "The bank could not authenticate the payment." } as const);
  }
  if (stepOf(intent) !== "choose") return undefined;
  // Any test card can be saved. It shows how it behaves when it is charged.
  const outcome = intent.amount ? await outcomeOf(answer) : ({ status: "succeeded" } as const);
  return { ...outcome, cardRef: (await issueCard(answer)).providerRef };
}

/** An answer that does not fit the step, such as a second click, changes nothing. */
export async function answerHostedPage({
  ref,
  answer,
}: z.output<typeof answerHostedPageInput>): Promise<HostedPageView> {
  const intent = await loadIntent(ref);
  const outcome = await outcomeOfAnswer(intent, answer);
  if (outcome) await moveIntent(ref, ["requires_action"], outcome);
  const ctx = contextFor(SYSTEM);
  await (intent.amount ? applyReport(ctx, await reportOn(ref)) : finishSetup(ctx, intent.key));
  return getHostedPage({ ref });
}
