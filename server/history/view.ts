import { z } from "zod";
import { topUpMethod, topUpStatus } from "@/db/schema/top-ups";
import { actorView } from "@/server/audit/actor-name";
import { transactionView } from "@/server/ledger/transaction-view";

/** A transaction with what a reader of the history wants to know about it. */
export const historyLineView = transactionView
  .extend({
    actor: actorView,
    topUp: z.object({ method: z.enum(topUpMethod.enumValues), status: z.enum(topUpStatus.enumValues) }).nullable(),
    viaWalletName: z.string().nullable(),
  })
  .meta({ id: "HistoryLine" });

export type HistoryLineView = z.output<typeof historyLineView>;
