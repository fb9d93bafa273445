"use client";

import { useMutation } from "@tanstack/react-query";
import { Pause, Play, Trash2 } from "lucide-react";
import { useState } from "react";
import { useTRPC } from "@/components/api/trpc";
import { HeldBack } from "@/components/automation/held-back";
import { isAgreed } from "@/components/automation/rule-facts";
import { RuleBadge, Sentence } from "@/components/automation/words";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Menu, MenuItem } from "@/components/ui/menu";
import { Day } from "@/components/ui/time";
import { type Closable, closing } from "@/components/ui/use-dialogs";
import type { RuleView } from "@/server/auto-top-up/view";
import type { WalletView } from "@/server/wallets/view";
import { Company } from "../visit";
import { TopUpNow } from "./top-up-now";
import { isOwn, type RuleSetting, useSwitch } from "./use-rule";

const PAID = {
  invoice: "You get an invoice each time.",
  free: "It is free credit.",
  parent: "It comes from your main wallet.",
};

/** These, like a pause, have a notice of their own above the balance. */
const MENDABLE = ["waiting_after_failure", "no_payment_method"];

function RemoveDialog({ walletId, onClose }: { walletId: string } & Closable) {
  const remove = useMutation(
    useTRPC().portal.autoTopUp.remove.mutationOptions(closing(onClose, "Automatic top-up removed")),
  );
  return (
    <FormDialog
      danger
      title="Remove your automatic top-up?"
      description="It starts no more payments. One that is under way goes on."
      action="Remove automatic top-up"
      mutation={remove}
      onSubmit={() => remove.mutate({ walletId })}
      onClose={onClose}
    />
  );
}

interface RuleCardProps extends RuleSetting {
  wallet: WalletView;
  rule: RuleView;
  onEdit(): void;
}

export function RuleCard({ onEdit, ...setting }: RuleCardProps) {
  const { rule, method, limits } = setting;
  const power = useSwitch(rule);
  const [removing, setRemoving] = useState(false);
  const disputed = rule.pausedFor === "dispute" ? "It is paused because a payment was disputed." : undefined;
  const toldAbove = rule.pausedFor || MENDABLE.includes(rule.heldBack?.reason ?? "");
  const whyNot = disputed ?? (limits.enabled ? undefined : "Top-ups by card are not available here.");

  return (
    <Card className="flex flex-col gap-3">
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="flex min-w-0 grow basis-64 flex-col gap-1">
          <p className="font-medium text-lg">
            <Sentence rule={rule} whose="my" /> <RuleBadge rule={rule} />
          </p>
          <p className="text-muted text-sm">
            {rule.source === "charge" ? method && `Charged to ${method.label}.` : PAID[rule.source]}{" "}
            {rule.consent && isAgreed(rule) ? (
              <>
                You agreed to this on <Day value={rule.consent.at} />.
              </>
            ) : (
              <>
                Set up by <Company />.
              </>
            )}
          </p>
        </div>
        {isOwn(rule) && (
          <div className="flex items-center gap-1">
            <Button disabledReason={whyNot} onClick={onEdit}>
              Change
            </Button>
            <Menu label="More for the automatic top-up">
              {rule.enabled ? (
                <MenuItem icon={<Pause />} onSelect={() => power.to(false)}>
                  Switch off
                </MenuItem>
              ) : (
                <MenuItem
                  icon={<Play />}
                  disabledReason={whyNot}
                  onSelect={isAgreed(rule) ? () => power.to(true) : onEdit}
                >
                  Switch on
                </MenuItem>
              )}
              <MenuItem danger icon={<Trash2 />} disabledReason={disputed} onSelect={() => setRemoving(true)}>
                Remove
              </MenuItem>
            </Menu>
          </div>
        )}
      </div>
      {!toldAbove && <HeldBack rule={rule} />}
      <TopUpNow {...setting} />
      {removing && <RemoveDialog walletId={rule.walletId} onClose={() => setRemoving(false)} />}
    </Card>
  );
}
