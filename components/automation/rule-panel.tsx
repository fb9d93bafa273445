"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { Pause, Play, Trash2 } from "lucide-react";
import { toast } from "sonner";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { usePaymentMethods } from "@/components/payment-methods/use-default-method";
import { Button } from "@/components/ui/button";
import { CopyBox } from "@/components/ui/copy";
import { formatCount } from "@/components/ui/count";
import { FormDialog } from "@/components/ui/dialog";
import { DescriptionList } from "@/components/ui/facts";
import { localize } from "@/components/ui/localize";
import { Menu, MenuItem } from "@/components/ui/menu";
import { Panel } from "@/components/ui/panel";
import { Loaded, Skeleton } from "@/components/ui/states";
import { Time } from "@/components/ui/time";
import { closing, useDialogs } from "@/components/ui/use-dialogs";
import type { WalletDialogProps } from "@/components/wallets/obstacles";
import type { RuleView } from "@/server/auto-top-up/view";
import type { WalletView } from "@/server/wallets/view";
import { HeldBack } from "./held-back";
import { RuleDialog } from "./rule-dialog";
import { isAgreed, methodOf, termsOf } from "./rule-facts";
import { useWhyNot } from "./switched-off";
import { TopUpNow } from "./top-up-now";
import { RuleBadge, Sentence, SOURCES } from "./words";

function RemoveDialog({ wallet, onClose }: WalletDialogProps) {
  const remove = useMutation(useTRPC().admin.autoTopUp.remove.mutationOptions(closing(onClose, "Rule removed")));
  return (
    <FormDialog
      danger
      title="Remove this rule?"
      description="It starts no more top-ups. One that is under way goes on."
      action="Remove the rule"
      mutation={remove}
      onSubmit={() => remove.mutate({ walletId: wallet.id })}
      onClose={onClose}
    />
  );
}

function Facts({ rule }: { rule: RuleView }) {
  const methods = usePaymentMethods(rule.customerId).data?.items;
  const card = methods && (methodOf(rule, methods)?.label ?? "No payment method is saved");
  return (
    <DescriptionList
      items={{
        "Paid by": rule.source === "charge" ? card : SOURCES[rule.source],
        "Daily limit": `${formatCount(rule.dailyLimit)} in 24 hours`,
        "Last failure": rule.lastFailure && `${localize(rule.lastFailure)} ${rule.consecutiveFailures} in a row.`,
        Consent: rule.consent ? (
          <>
            The customer agreed on <Time value={rule.consent.at} />, so their limits apply.
            <span className="block text-muted">
              “{rule.consent.text}” {!isAgreed(rule) && "Staff have changed it since."}
            </span>
          </>
        ) : (
          rule.source === "charge" && "None on record. Staff or the API set this rule."
        ),
      }}
    />
  );
}

const DIALOGS = { edit: RuleDialog, remove: RemoveDialog };

export function RulePanel({ wallet }: { wallet: WalletView }) {
  const { autoTopUp } = useTRPC().admin;
  const query = useQuery(autoTopUp.list.queryOptions({ walletId: wallet.id }));
  const rule = query.data?.items[0];
  const whyNot = useWhyNot(wallet);
  const { opener, dialog } = useDialogs(DIALOGS, { wallet, rule });
  const power = useMutation(
    autoTopUp.set.mutationOptions({
      onSuccess: ({ enabled }) => toast.success(`The rule is ${enabled ? "on" : "off"}`),
      onError: toastFailure,
    }),
  );
  const turn = (enabled: boolean) => () => rule && power.mutate({ ...termsOf(rule), enabled });

  const actions = query.data && (
    <div className="flex grow items-center justify-end gap-1">
      {rule && (
        <span className="flex grow">
          <RuleBadge rule={rule} />
        </span>
      )}
      <Button size="sm" disabledReason={whyNot.start} onClick={opener("edit")}>
        {rule ? "Edit the rule" : "Set a rule"}
      </Button>
      {rule && (
        <Menu label="More for the rule">
          <MenuItem
            icon={rule.enabled ? <Pause /> : <Play />}
            disabledReason={rule.enabled ? whyNot.stop : whyNot.start}
            onSelect={turn(!rule.enabled)}
          >
            Switch {rule.enabled ? "off" : "on"}
          </MenuItem>
          <MenuItem danger icon={<Trash2 />} disabledReason={whyNot.stop} onSelect={opener("remove")}>
            Remove
          </MenuItem>
        </Menu>
      )}
    </div>
  );
  const lift = rule?.pausedFor && (
    <Button disabledReason={whyNot.start} pending={power.isPending} onClick={turn(true)}>
      Lift the pause
    </Button>
  );

  return (
    <Panel title="Automatic top-up" action={actions}>
      <Loaded query={query} skeleton={<Skeleton className="h-5" />}>
        {() =>
          rule ? (
            <>
              <p className="text-lg">
                <Sentence rule={rule} />
              </p>
              <HeldBack rule={rule} action={lift} />
              {rule.actionUrl && <CopyBox value={rule.actionUrl} what="link for the customer to confirm the payment" />}
              <TopUpNow rule={rule} wallet={wallet} />
              <Facts rule={rule} />
            </>
          ) : (
            <p className="text-muted text-sm">There is no rule. One adds funds whenever the balance runs low.</p>
          )
        }
      </Loaded>
      {dialog}
    </Panel>
  );
}
