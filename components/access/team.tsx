"use client";

import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useState } from "react";
import { useTRPC } from "@/components/api/trpc";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { Loaded } from "@/components/ui/states";
import { type Column, Table, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { InvitationView, TeamMemberView } from "@/server/access/view";
import { InviteDialog, WithdrawButton } from "./invitations";
import { MemberMenu } from "./member-menu";
import { ROLES } from "./roles";
import { useMember } from "./signed-in";

const INVITATION_COLUMNS: Column<InvitationView>[] = [
  { header: "Email", cell: ({ email }) => <TwoLines>{email}</TwoLines> },
  { header: "Role", cell: ({ role }) => ROLES[role].label },
  { header: "Link expires", from: "sm", cell: ({ expiresAt }) => <Time value={expiresAt} /> },
  { header: "Actions", align: "actions", cell: (invitation) => <WithdrawButton invitation={invitation} /> },
];

function Members({ members }: { members: TeamMemberView[] }) {
  const self = useMember();
  const admins = members.filter(({ role }) => role === "admin").length;
  const columns: Column<TeamMemberView>[] = [
    {
      header: "Name",
      cell: ({ id, name, email }) => (
        <TwoLines below={email}>
          {name} {id === self.id && <Badge>You</Badge>}
        </TwoLines>
      ),
    },
    { header: "Role", cell: ({ role }) => ROLES[role].label },
    {
      header: "Second factor",
      from: "sm",
      cell: ({ hasSecondFactor }) => (hasSecondFactor ? <Badge tone="positive">On</Badge> : <Badge>Off</Badge>),
    },
    {
      header: "Last signed in",
      from: "sm",
      cell: ({ lastSignInAt }) => (lastSignInAt ? <Time value={lastSignInAt} /> : "Never"),
    },
    {
      header: "Actions",
      align: "actions",
      cell: (member) => <MemberMenu member={member} isLastAdmin={member.role === "admin" && admins === 1} />,
    },
  ];
  return <Table label="Members" columns={columns} rows={members} />;
}

export function Team() {
  const team = useQuery(useTRPC().admin.team.list.queryOptions());
  const [inviting, setInviting] = useState(false);
  const invitations = team.data?.invitations ?? [];
  const invite = (
    <Button variant="primary" onClick={() => setInviting(true)}>
      <Plus /> Invite
    </Button>
  );
  return (
    <>
      <Section title="Team" description="The people who can sign in to this admin." actions={invite}>
        <Loaded query={team}>{({ members }) => <Members members={members} />}</Loaded>
      </Section>
      {invitations.length > 0 && (
        <Section title="Open invitations" description="If a link is lost, invite the same address again.">
          <Table label="Open invitations" columns={INVITATION_COLUMNS} rows={invitations} />
        </Section>
      )}
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
    </>
  );
}
