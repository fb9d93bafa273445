import { TOP_UP_METHODS } from "@/components/top-ups/words";
import type { HistoryLineView } from "@/server/history/view";
import { TRANSACTION_KINDS } from "@/server/kit/transaction-kinds";

/** What a line of the history was. A top-up is named by its method. */
export const titleOfLine = ({ kind, topUp }: Pick<HistoryLineView, "kind" | "topUp">) =>
  kind === "top_up" && topUp ? TOP_UP_METHODS[topUp.method] : TRANSACTION_KINDS[kind];
