import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { localize } from "@/components/ui/localize";
import { Time } from "@/components/ui/time";
import type { RuleView } from "@/server/auto-top-up/view";

/** Why a rule is not doing all that it says, and until when. */
export function HeldBack({ rule: { enabled, heldBack, pausedFor }, action }: { rule: RuleView; action?: ReactNode }) {
  if (!enabled || !heldBack) return null;
  return (
    <Callout tone={pausedFor ? "danger" : "warning"} action={action}>
      {localize(heldBack.message)}{" "}
      {heldBack.until && (
        <>
          It waits until <Time value={heldBack.until} />.
        </>
      )}
    </Callout>
  );
}
