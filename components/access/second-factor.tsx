"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { useTRPC } from "@/components/api/trpc";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Loaded, Skeleton } from "@/components/ui/states";
import { type Closable, closing, useDialogs } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import { CodeField } from "./code-field";
import { AccountHint, PasswordField } from "./password-field";
import { SetUpDialog } from "./second-factor-setup";
import { useMember } from "./signed-in";

function SwitchOffDialog({ onClose }: Closable) {
  const { email } = useMember();
  const { values, field } = useFields({ currentPassword: "", code: "" });
  const stop = useMutation(
    useTRPC().admin.account.stopSecondFactor.mutationOptions(closing(onClose, "Second factor switched off")),
  );
  return (
    <FormDialog
      danger
      title="Switch off your second factor?"
      description="Your password alone will sign you in. To move to a new phone, switch it off and set it up again."
      action="Switch off"
      mutation={stop}
      onSubmit={() => stop.mutate(values)}
      onClose={onClose}
    >
      <AccountHint email={email} />
      <PasswordField label="Current password" {...field("currentPassword")} />
      <CodeField orRecovery {...field("code")} />
    </FormDialog>
  );
}

const DIALOGS = { setUp: SetUpDialog, switchOff: SwitchOffDialog };

const codesLeft = (count: number) => `${count || "No"} recovery ${count === 1 ? "code" : "codes"} left.`;

export function SecondFactor() {
  const factor = useQuery(useTRPC().admin.account.secondFactor.queryOptions());
  const { opener, dialog } = useDialogs(DIALOGS, {});
  return (
    <Section title="Second factor" description="A code from an authenticator app, asked for after your password.">
      <Card>
        <Loaded query={factor} skeleton={<Skeleton className="h-8" />}>
          {({ on, recoveryCodesLeft }) => (
            <div className="flex flex-wrap items-center gap-3">
              <Badge tone={on ? "positive" : undefined}>{on ? "On" : "Off"}</Badge>
              <p className="grow text-muted">
                {on ? codesLeft(recoveryCodesLeft) : "Your password alone signs you in."}
              </p>
              <Button variant={on ? "secondary" : "primary"} onClick={opener(on ? "switchOff" : "setUp")}>
                {on ? "Switch off" : "Set up"}
              </Button>
            </div>
          )}
        </Loaded>
      </Card>
      {dialog}
    </Section>
  );
}
