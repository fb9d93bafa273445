"use client";

import { useQuery } from "@tanstack/react-query";
import { toast } from "sonner";
import { useMember, usePermissions } from "@/components/access/signed-in";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { Totals } from "@/components/imports/totals";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { FormDialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { localize } from "@/components/ui/localize";
import { BalanceChange, useFormatMoney } from "@/components/ui/money";
import { Panel } from "@/components/ui/panel";
import { Loaded, Skeleton } from "@/components/ui/states";
import { type Closable, closing, useDialogs } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import type { ApprovalView } from "@/server/approvals/view";
import { formatAmount, parseAmount } from "@/server/kit/money";
import { EFFECTS } from "./words";

function RejectDialog({ approval, onClose }: { approval: ApprovalView } & Closable) {
  const { values, field } = useFields({ reason: "" });
  const reject = useMoneyMutation(useTRPC().admin.approvals.reject.mutationOptions(closing(onClose, "Rejected")));
  return (
    <FormDialog
      danger
      title="Reject this request?"
      action="Reject the request"
      mutation={reject}
      onSubmit={() => reject.mutate({ approvalId: approval.id, ...values })}
      onClose={onClose}
    >
      <TextField
        label="Reason"
        hint={`${approval.requestedBy.name} sees this, and the customer never does.`}
        {...field("reason")}
      />
    </FormDialog>
  );
}

function ImportTotals({ importId }: { importId: string }) {
  const { data } = useQuery(useTRPC().admin.imports.get.queryOptions({ importId }));
  return data && <Totals label="Rows to run" rows={data.rows} totals={data.totals} />;
}

/** What granting a request would do now, and the buttons that decide it. */
export function Decision({ approval }: { approval: ApprovalView }) {
  const { id: approvalId, kind, currency, importId } = approval;
  const { approvals } = useTRPC().admin;
  const sum = useFormatMoney()(approval.amount, currency);
  const refusal = usePermissions().whyNot("money");
  const own = useMember().id === approval.requestedBy.id;
  const outlook = useQuery(approvals.preview.queryOptions({ approvalId }, { gcTime: 0 }));
  const saying = (message: string) => ({ onSuccess: () => void toast.success(message), onError: toastFailure });
  const grant = useMoneyMutation(approvals.grant.mutationOptions(saying(`Approved ${sum}`)));
  const withdraw = useMoneyMutation(approvals.withdraw.mutationOptions(saying("Withdrawn")));
  const { opener, dialog } = useDialogs({ reject: RejectDialog }, { approval });
  const obstacle =
    refusal ??
    (own
      ? "You asked for this, so someone else must approve it."
      : outlook.data?.problem && localize(outlook.data.problem));
  return (
    <Panel title="If it is approved">
      <p className="text-muted text-sm">{EFFECTS[kind]}</p>
      {importId && <ImportTotals importId={importId} />}
      <Loaded query={outlook} skeleton={<Skeleton className="h-16" />}>
        {({ problem, balance }) => (
          <>
            {problem && (
              <Callout tone="danger" title="It cannot be approved now">
                {localize(problem)}
              </Callout>
            )}
            {balance && (
              <BalanceChange
                currency={currency}
                balance={balance.before}
                amount={formatAmount(parseAmount(balance.after) - parseAmount(balance.before))}
                direction="in"
              />
            )}
          </>
        )}
      </Loaded>
      <div className="mt-1 flex flex-wrap justify-end gap-2">
        {own ? (
          <Button disabledReason={refusal} pending={withdraw.isPending} onClick={() => withdraw.mutate({ approvalId })}>
            Withdraw
          </Button>
        ) : (
          <Button disabledReason={refusal} onClick={opener("reject")}>
            Reject
          </Button>
        )}
        <Button
          variant="primary"
          disabledReason={obstacle ?? undefined}
          pending={grant.isPending}
          onClick={() => grant.mutate({ approvalId })}
        >
          Approve {importId ? "the import" : sum}
        </Button>
      </div>
      {dialog}
    </Panel>
  );
}
