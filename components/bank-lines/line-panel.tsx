"use client";

import { useState } from "react";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { failureOf, toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { asking, useApproval } from "@/components/approvals/use-approval";
import { useWaiting, WaitingNote } from "@/components/approvals/waiting-note";
import { pathOfPayment } from "@/components/shell/paths";
import { Button, ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { DescriptionList } from "@/components/ui/facts";
import { useFormatMoney } from "@/components/ui/money";
import { Panel } from "@/components/ui/panel";
import { Day } from "@/components/ui/time";
import type { BankLineView, Suggestion } from "@/server/bank-lines/view";
import { Proposal, useCredited } from "./proposal";
import { TargetSearch } from "./target-search";
import { useKeys } from "./use-keys";
import { DOUBTS, LineAmount } from "./words";

const ACTS = { top_up: "Add", settle: "Settle", pay_invoice: "Pay", link: "Link" };

interface LinePanelProps {
  line: BankLineView;
  onDone(lineId: string): void;
  /** Gives the keyboard back to the list. */
  onLeave(): void;
}

export function LinePanel({ line, onDone, onLeave }: LinePanelProps) {
  const { id: bankLineId, doubt, counterparty, counterpartyAccount, text, bookedOn, bankReference } = line;
  const { bankLines, approvals } = useTRPC().admin;
  const refusal = usePermissions().whyNot("money");
  const sum = useFormatMoney()(line.amount, line.currency);
  const [chosen, setChosen] = useState<Suggestion>();
  const choice = chosen ?? line.suggestion;
  const incoming = !line.amount.startsWith("-");

  const finishing = (message: string) => () => {
    toast.success(message);
    onDone(bankLineId);
  };
  const matchNow = useMoneyMutation(
    bankLines.match.mutationOptions({ onSuccess: finishing(`Matched ${sum} to ${choice?.customerName}`) }),
  );
  const ask = useMoneyMutation(approvals.requestMatch.mutationOptions(asking(onLeave)));
  const { credited } = useCredited(line, choice);
  const atStake = choice && choice.action !== "link" && choice.action !== "revert" ? [line.amount, credited] : [];
  const { mutation: match, action, note } = useApproval(line.currency, atStake, matchNow, ask);
  const waiting = useWaiting({ aboutId: bankLineId })?.length ? "This line is waiting for approval." : undefined;
  const ignore = useMoneyMutation(
    bankLines.ignore.mutationOptions({
      onSuccess: finishing("Set aside. You can restore it under All lines."),
      onError: toastFailure,
    }),
  );
  const able = !refusal && !match.isPending && !ignore.isPending;
  const failure = match.error && failureOf(match.error);

  function accept(separatePayment?: true) {
    if (able && choice && choice.action !== "revert") match.mutate({ bankLineId, ...choice.target, separatePayment });
  }
  const setAside = () => able && ignore.mutate({ bankLineId });
  useKeys({ Enter: () => accept(), i: setAside, I: setAside });

  function choose(next: Suggestion) {
    setChosen(next);
    match.reset();
  }

  const separate = failure?.code === "already_recorded" && (
    <Button size="sm" onClick={() => accept(true)}>
      It is a separate payment
    </Button>
  );
  return (
    <Panel
      title={incoming ? "Money in" : "Money out"}
      action={
        <span className="text-lg">
          <LineAmount line={line} />
        </span>
      }
    >
      <div className="wrap-anywhere">
        <DescriptionList
          items={{
            Booked: <Day value={bookedOn} />,
            [incoming ? "From" : "To"]: counterparty,
            Account: counterpartyAccount,
            Text: text,
            "Bank's id": bankReference,
          }}
        />
      </div>
      {doubt && <Callout tone="warning">{DOUBTS[doubt].advice}</Callout>}
      <hr />
      {choice ? (
        <Proposal line={line} choice={choice} />
      ) : (
        <p className="text-muted text-sm">Nothing in this line says whose money it is.</p>
      )}
      {incoming && !refusal && <TargetSearch line={line} onChoose={choose} onLeave={onLeave} />}
      {waiting ? <WaitingNote aboutId={bankLineId} /> : note}
      {failure && (
        <Callout tone={separate ? "warning" : "danger"} action={separate}>
          {failure.message}
        </Callout>
      )}
      <div className="mt-1 flex flex-wrap justify-end gap-2">
        <Button disabledReason={refusal} pending={ignore.isPending} onClick={setAside}>
          {incoming ? "Ignore" : "Mark as dealt with"}
        </Button>
        {choice?.action === "revert" && (
          <ButtonLink variant="primary" href={pathOfPayment(choice)}>
            Open the payment
          </ButtonLink>
        )}
        {choice && choice.action !== "revert" && (
          <Button
            variant="primary"
            disabledReason={refusal ?? (action && waiting)}
            pending={match.isPending}
            onClick={() => accept()}
          >
            {action ?? `${ACTS[choice.action]} ${sum}`}
          </Button>
        )}
      </div>
    </Panel>
  );
}
