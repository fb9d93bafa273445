"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { Pause, Pencil, Play, Plus, Trash2 } from "lucide-react";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { Badge } from "@/components/ui/badge";
import { Card, Section } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import { localize } from "@/components/ui/localize";
import { Menu, MenuItem } from "@/components/ui/menu";
import { Money } from "@/components/ui/money";
import { Loaded, Skeleton } from "@/components/ui/states";
import { type Column, Table, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { type Closable, closing, useDialogs } from "@/components/ui/use-dialogs";
import type { ScheduleView } from "@/server/schedules/view";
import type { WalletView } from "@/server/wallets/view";
import { ScheduleDialog } from "./schedule-dialog";
import { useWhyNot } from "./switched-off";
import { SOURCES } from "./words";

function RemoveDialog({ schedule, onClose }: { schedule: ScheduleView } & Closable) {
  const remove = useMutation(useTRPC().admin.schedules.remove.mutationOptions(closing(onClose, "Schedule removed")));
  return (
    <FormDialog
      danger
      title="Remove this schedule?"
      description={`${schedule.inWords}. What it has already added stays.`}
      action="Remove the schedule"
      mutation={remove}
      onSubmit={() => remove.mutate({ scheduleId: schedule.id })}
      onClose={onClose}
    />
  );
}

function Actions({ wallet, schedule }: { wallet: WalletView; schedule: ScheduleView }) {
  const { id: scheduleId, enabled } = schedule;
  const whyNot = useWhyNot(wallet);
  const { opener, dialog } = useDialogs({ edit: ScheduleDialog, remove: RemoveDialog }, { wallet, schedule });
  const update = useMutation(useTRPC().admin.schedules.update.mutationOptions({ onError: toastFailure }));
  return (
    <>
      <Menu label={`Actions for the schedule: ${schedule.inWords}`}>
        <MenuItem icon={<Pencil />} disabledReason={whyNot.start} onSelect={opener("edit")}>
          Edit
        </MenuItem>
        <MenuItem
          icon={enabled ? <Pause /> : <Play />}
          disabledReason={enabled ? whyNot.stop : whyNot.start}
          onSelect={() => update.mutate({ scheduleId, enabled: !enabled })}
        >
          Switch {enabled ? "off" : "on"}
        </MenuItem>
        <MenuItem danger icon={<Trash2 />} disabledReason={whyNot.stop} onSelect={opener("remove")}>
          Remove
        </MenuItem>
      </Menu>
      {dialog}
    </>
  );
}

const COLUMNS: Column<ScheduleView>[] = [
  {
    header: "Schedule",
    cell: ({ inWords, timeZone, description, enabled, lastProblem }) => (
      <>
        <TwoLines below={[timeZone.replaceAll("_", " "), description].filter(Boolean).join(" · ")}>
          {inWords} {!enabled && <Badge>Off</Badge>}
        </TwoLines>
        {lastProblem && <span className="text-warning">The last run was skipped. {localize(lastProblem)}</span>}
      </>
    ),
  },
  { header: "Paid by", from: "lg", cell: ({ source }) => SOURCES[source] },
  { header: "Next run", from: "sm", cell: ({ nextRunAt }) => nextRunAt && <Time value={nextRunAt} /> },
  { header: "Amount", align: "right", cell: ({ amount, currency }) => <Money {...{ amount, currency }} /> },
];

export function Schedules({ wallet }: { wallet: WalletView }) {
  const query = useQuery(useTRPC().admin.schedules.list.queryOptions({ walletId: wallet.id }));

  const actions: Column<ScheduleView> = {
    header: "Actions",
    align: "actions",
    cell: (schedule) => <Actions {...{ wallet, schedule }} />,
  };
  const add = (
    <DialogButton
      disabledReason={useWhyNot(wallet).start}
      dialog={(onClose) => <ScheduleDialog {...{ wallet, onClose }} />}
    >
      <Plus />
      Add a schedule
    </DialogButton>
  );
  return (
    <Section title="Schedules" actions={add}>
      <Loaded query={query} skeleton={<Skeleton className="h-16 rounded-xl opacity-60" />}>
        {({ items }) =>
          items.length > 0 ? (
            <Table label="Schedules" columns={[...COLUMNS, actions]} rows={items} />
          ) : (
            <Card className="text-muted text-sm">
              There is no schedule. One adds funds at set times, whatever the balance.
            </Card>
          )
        }
      </Loaded>
    </Section>
  );
}
