"use client";

import { useMutation } from "@tanstack/react-query";
import { KeyRound, ShieldCheck, Smartphone, UserRoundMinus } from "lucide-react";
import { useTRPC } from "@/components/api/trpc";
import { RadioCards } from "@/components/ui/choices";
import { FormDialog } from "@/components/ui/dialog";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { closing, useDialogs } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import type { MemberView, TeamMemberView } from "@/server/access/view";
import { LinkDialog } from "./link-dialog";
import { ROLE_OPTIONS } from "./roles";
import { useMember } from "./signed-in";

interface MemberDialogProps {
  member: MemberView;
  onClose(): void;
}

function RoleDialog({ member, onClose }: MemberDialogProps) {
  const { values, field } = useFields({ role: member.role });
  const change = useMutation(useTRPC().admin.team.changeRole.mutationOptions({ onSuccess: onClose }));
  return (
    <FormDialog
      title={`Change the role of ${member.name}`}
      description="It applies at once."
      action="Change role"
      mutation={change}
      onSubmit={() => change.mutate({ id: member.id, ...values })}
      onClose={onClose}
    >
      <RadioCards label="Role" options={ROLE_OPTIONS} {...field("role")} />
    </FormDialog>
  );
}

function ResetDialog({ member, onClose }: MemberDialogProps) {
  const reset = useMutation(useTRPC().admin.team.createResetLink.mutationOptions());
  if (reset.data) return <LinkDialog title="Reset link ready" to={member.name} link={reset.data} onClose={onClose} />;
  return (
    <FormDialog
      title={`Reset the password of ${member.name}`}
      description="You get a link to pass on. Their current password works until they use it."
      action="Create reset link"
      mutation={reset}
      onSubmit={() => reset.mutate({ id: member.id })}
      onClose={onClose}
    />
  );
}

function RemoveDialog({ member, onClose }: MemberDialogProps) {
  const remove = useMutation(
    useTRPC().admin.team.remove.mutationOptions(closing(onClose, `${member.name} was removed`)),
  );
  return (
    <FormDialog
      danger
      title={`Remove ${member.name}?`}
      description="They are signed out at once, and the links they made stop working. Their name stays in the history. API keys belong to the company: revoke any that they have seen."
      action="Remove from the team"
      mutation={remove}
      onSubmit={() => remove.mutate({ id: member.id })}
      onClose={onClose}
    />
  );
}

function SecondFactorDialog({ member, onClose }: MemberDialogProps) {
  const reset = useMutation(
    useTRPC().admin.team.resetSecondFactor.mutationOptions(closing(onClose, "Second factor removed")),
  );
  return (
    <FormDialog
      danger
      title={`Remove the second factor of ${member.name}?`}
      description="They are signed out, and their password alone will sign them in. Make sure that it is really they who ask."
      action="Remove second factor"
      mutation={reset}
      onSubmit={() => reset.mutate({ id: member.id })}
      onClose={onClose}
    />
  );
}

const DIALOGS = { role: RoleDialog, reset: ResetDialog, secondFactor: SecondFactorDialog, remove: RemoveDialog };

export function MemberMenu({ member, isLastAdmin }: { member: TeamMemberView; isLastAdmin: boolean }) {
  const { opener, dialog } = useDialogs(DIALOGS, { member });
  const own = useMember().id === member.id ? "Switch off your own in your account." : undefined;
  const needed = isLastAdmin ? "Make someone else an admin first." : undefined;
  return (
    <>
      <Menu label={`Actions for ${member.name}`}>
        <MenuItem icon={<ShieldCheck />} disabledReason={needed} onSelect={opener("role")}>
          Change role
        </MenuItem>
        <MenuItem icon={<KeyRound />} onSelect={opener("reset")}>
          Reset password
        </MenuItem>
        {member.hasSecondFactor && (
          <MenuItem icon={<Smartphone />} disabledReason={own} onSelect={opener("secondFactor")}>
            Remove second factor
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem danger icon={<UserRoundMinus />} disabledReason={needed} onSelect={opener("remove")}>
          Remove
        </MenuItem>
      </Menu>
      {dialog}
    </>
  );
}
