"use client";

import { isAgreed } from "@/components/automation/rule-facts";
import { Button, ButtonAnchor } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Time } from "@/components/ui/time";
import type { RuleView } from "@/server/auto-top-up/view";
import type { WalletView } from "@/server/wallets/view";
import { walletPath } from "../paths";
import { useAddMethod } from "../use-add-method";
import { Company } from "../visit";
import { isOwn, type RuleSetting, useRule, useSwitch } from "./use-rule";

function troubleOf({ pausedFor, heldBack, lastFailure, actionUrl }: RuleView, hasMethod: boolean) {
  if (pausedFor === "authentication" && actionUrl) {
    return { title: "Your bank wants you to confirm a top-up", text: "Nothing is added automatically until you do." };
  }
  if (pausedFor) {
    const why =
      pausedFor === "failures"
        ? `Three payments in a row failed. ${lastFailure ?? ""}`
        : "A payment was not confirmed.";
    return { title: "Your automatic top-up is paused", text: `${why} It resumes as soon as you add another card.` };
  }
  if (!hasMethod) {
    return { title: "Your automatic top-up has no card to charge", text: "Add one, so that it can run." };
  }
  if (heldBack?.reason !== "waiting_after_failure" || !heldBack.until) return undefined;
  const text = (
    <>
      {lastFailure} We try again on <Time value={heldBack.until} />, or as soon as you add another card.
    </>
  );
  return { title: "Your automatic top-up failed", text };
}

function Mend({ rule, method, limits }: RuleSetting & { rule: RuleView }) {
  const add = useAddMethod(walletPath(rule.walletId));
  const power = useSwitch(rule);
  const trouble = troubleOf(rule, method !== undefined);
  if (!trouble) return null;

  const mayRetry = rule.pausedFor && !rule.actionUrl && method && limits.enabled && isOwn(rule) && isAgreed(rule);
  return (
    <Callout tone={rule.pausedFor && !rule.actionUrl ? "danger" : "warning"} title={trouble.title}>
      <p>{trouble.text}</p>
      <div className="mt-2.5 mb-1 flex flex-wrap gap-2">
        {rule.actionUrl && (
          <ButtonAnchor variant="primary" href={rule.actionUrl}>
            Confirm the payment
          </ButtonAnchor>
        )}
        <Button variant={rule.actionUrl ? "secondary" : "primary"} pending={add.pending} onClick={add.start}>
          {method ? "Add another card" : "Add a card"}
        </Button>
        {mayRetry && (
          <Button pending={power.pending} onClick={() => power.to(true)}>
            Try this card again
          </Button>
        )}
      </div>
    </Callout>
  );
}

/** Stands above the balance, since a mail about a failed rule leads here. */
export function RuleTrouble({ wallet }: { wallet: WalletView }) {
  const setting = useRule(wallet);
  if (!setting?.rule?.enabled || setting.rule.source !== "charge") return null;
  if (setting.rule.pausedFor !== "dispute") return <Mend {...setting} rule={setting.rule} />;
  return (
    <Callout tone="warning" title="Your automatic top-up is paused">
      A payment was disputed, so nothing more is charged automatically. To resume it, contact <Company />.
    </Callout>
  );
}
