"use client";

import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { pathOfPayment } from "@/components/shell/paths";
import { Button, ButtonLink } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import type { Closable } from "@/components/ui/use-dialogs";
import type { BankLineView } from "@/server/bank-lines/view";

const REBOOK = [
  "The money then shows under Money owed. Pay it back, and record the payout.",
  "If it was another customer's money, pay nothing: record the payout, and an offline payment for the right customer. Give both this bank account, and they cancel out.",
];

const WAYS_BACK = {
  "top-up": {
    why: "This line credited a wallet, so it is freed by taking that credit back.",
    steps: ["Revert the top-up.", "The line returns to To match, for you to match again."],
  },
  advance: {
    why: "This line settled an advance, and the customer has the document that says so. The line stays matched.",
    steps: ["Revert the advance. If the customer is to keep the credit, advance it anew.", ...REBOOK],
  },
  invoice: {
    why: "This line paid an invoice, whose payments are never struck out. The line stays matched.",
    steps: [
      "Void the invoice, and issue it anew if it is still due. If it has paid for a top-up, revert that instead.",
      ...REBOOK,
    ],
  },
};

function HowToUndo({ match, onClose }: { match: NonNullable<BankLineView["match"]> } & Closable) {
  const paid = match.invoiceId ? "invoice" : match.advance ? "advance" : "top-up";
  return (
    <Dialog title="How to undo this match" description={WAYS_BACK[paid].why} onClose={onClose}>
      <ol className="flex list-decimal flex-col gap-2 pl-5">
        {WAYS_BACK[paid].steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <DialogActions dismiss="Done">
        <ButtonLink variant="primary" href={pathOfPayment(match)}>
          Open the {paid}
        </ButtonLink>
      </DialogActions>
    </Dialog>
  );
}

/** A line that was ignored or only linked is freed at once. One that moved money says what it takes. */
export function UndoButton({ line: { id, status, match } }: { line: BankLineView }) {
  const refusal = usePermissions().whyNot("money");
  const { unlink, restore } = useTRPC().admin.bankLines;
  const undo = useMoneyMutation(
    (match ? unlink : restore).mutationOptions({
      onSuccess: () => toast.success(match ? "Line unlinked" : "Line restored"),
      onError: toastFailure,
    }),
  );
  if (match && !match.linked) {
    return (
      <DialogButton size="sm" variant="ghost" dialog={(onClose) => <HowToUndo {...{ match, onClose }} />}>
        Undo…
      </DialogButton>
    );
  }
  if (status !== "ignored" && !match) return null;
  return (
    <Button
      size="sm"
      variant="ghost"
      disabledReason={refusal}
      pending={undo.isPending}
      onClick={() => undo.mutate({ bankLineId: id })}
    >
      {match ? "Unlink" : "Restore"}
    </Button>
  );
}
