import type { ReactNode } from "react";
import { Badge, type BadgeTone } from "@/components/ui/badge";
import { Money } from "@/components/ui/money";
import type { BankLineView } from "@/server/bank-lines/view";

export const STATUSES: Record<BankLineView["status"], string> = {
  unmatched: "Unmatched",
  review: "For review",
  matched: "Matched",
  ignored: "Ignored",
  outgoing: "Money out",
};

export const DOUBTS: Record<NonNullable<BankLineView["doubt"]>, { label: string; advice: string }> = {
  return: { label: "Return", advice: "This looks like a return or a reversal. Check which payment it undoes." },
  batch: {
    label: "Batch",
    advice: "The details of this batch do not account for what the bank booked. Check whose money it is.",
  },
  repeat: {
    label: "Possible repeat",
    advice: "An earlier file has a line of this day and amount. If it is the same payment, ignore this one.",
  },
  reverted: { label: "Match undone", advice: "This line was matched before, and that was undone." },
};

function standingOf({ status, doubt, suggestion, match }: BankLineView): [BadgeTone, string] {
  if (status === "review" && doubt) return ["warning", DOUBTS[doubt].label];
  if (match) return ["positive", match.linked ? "Linked" : "Matched"];
  if (suggestion) return ["accent", suggestion.sure ? "Sure match" : "Suggested"];
  return ["neutral", STATUSES[status]];
}

export function LineBadge({ line }: { line: BankLineView }) {
  const [tone, label] = standingOf(line);
  return <Badge tone={tone}>{label}</Badge>;
}

export const LineAmount = ({ line }: { line: Pick<BankLineView, "amount" | "currency"> }) => (
  <Money signed amount={line.amount} currency={line.currency} className="font-medium" />
);

export function LineWords({
  line: { counterparty, text },
  badge,
}: {
  line: Pick<BankLineView, "counterparty" | "text">;
  badge?: ReactNode;
}) {
  return (
    <span className="wrap-anywhere flex min-w-0 flex-col">
      <span className="flex items-center gap-2">
        <span className="line-clamp-1 font-medium">{counterparty ?? (text || "No text")}</span>
        {badge}
      </span>
      {counterparty && text !== counterparty && <span className="line-clamp-1 text-muted">{text}</span>}
    </span>
  );
}
