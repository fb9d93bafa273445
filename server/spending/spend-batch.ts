import { z } from "zod";
import { statementsOn } from "@/db/statements";
import { claimFor } from "@/server/context/claim";
import type { Context } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { batchOf, itemErrorView, viewItemError } from "@/server/kit/batch";
import { idempotencyKey, oneSize } from "@/server/kit/fields";
import { isRefusal, type Refusal } from "@/server/kit/refusal";
import { type TransactionView, transactionView } from "@/server/ledger/transaction-view";
import { decideSpends, type SpendRequest } from "./decide-spends";
import { spendFields } from "./input";
import { enqueueSpend } from "./queue";
import { SPEND_OPERATION } from "./spend";

export const spendBatchInput = z.strictObject({
  items: batchOf(z.strictObject({ ...spendFields, idempotencyKey: idempotencyKey.optional() }).superRefine(oneSize())),
});

export const spendBatchView = z
  .object({ items: z.array(z.union([z.object({ transaction: transactionView }), itemErrorView])) })
  .meta({ id: "SpendBatch" });

type View = z.output<typeof spendBatchView>;

const spent = (transaction: TransactionView) => ({ transaction });

/** With a key of its own the whole answer has to be kept, so the batch is a transaction by itself. */
function spendTogether(ctx: Context, requests: (SpendRequest | Refusal)[]): Promise<View> {
  return transact(ctx, async (tx) => {
    const valid = requests.flatMap((request) => (isRefusal(request) ? [] : [request]));
    const decided = await decideSpends(statementsOn(tx.db), valid, { ifLocked: tx.ifLocked });
    await decided.write();
    const outcomes = decided.outcomes.values();
    const items = requests.map((request) => {
      const outcome = isRefusal(request) ? request : outcomes.next().value;
      if (outcome === undefined || outcome === "locked")
        throw new Error("Broken invariant: a spend was left undecided");
      return isRefusal(outcome) ? viewItemError(outcome) : spent(outcome);
    });
    return { items };
  });
}

/** Each item stands alone: it is spent or refused, in order, as if it had been sent by itself. */
export async function spendBatch(ctx: Context, input: z.output<typeof spendBatchInput>): Promise<View> {
  const { actor } = ctx;
  authorize(actor, "spend");
  const requests = input.items.map((item): SpendRequest | Refusal => {
    if (isRefusal(item)) return item;
    const { idempotencyKey: key, ...input } = item;
    return { actor, input, claim: key ? claimFor(actor, key, SPEND_OPERATION, input) : undefined };
  });
  if (ctx.claim) return spendTogether(ctx, requests);
  const answers = requests.map((request) =>
    isRefusal(request) ? viewItemError(request) : enqueueSpend(request).then(spent, viewItemError),
  );
  return { items: await Promise.all(answers) };
}
