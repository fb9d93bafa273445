"use client";

import { useQuery } from "@tanstack/react-query";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { WaitingNote } from "@/components/approvals/waiting-note";
import { actorName } from "@/components/audit/actor-name";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { counted, formatCount } from "@/components/ui/count";
import { FormDialog } from "@/components/ui/dialog";
import { localize } from "@/components/ui/localize";
import { PageHeader } from "@/components/ui/page-header";
import { RECORD_SKELETON } from "@/components/ui/panel";
import { Loaded } from "@/components/ui/states";
import { Time } from "@/components/ui/time";
import { type Closable, closing, useDialogs } from "@/components/ui/use-dialogs";
import type { ImportView } from "@/server/imports/view";
import { SECOND } from "@/server/kit/calendar";
import { ImportRows } from "./import-rows";
import { Totals } from "./totals";
import { ImportBadge, KINDS } from "./words";

const POLLED: Partial<Record<ImportView["status"], number>> = { running: SECOND, awaiting_approval: 5 * SECOND };

function StopDialog({ importId, onClose }: { importId: string } & Closable) {
  const stop = useMoneyMutation(useTRPC().admin.imports.stop.mutationOptions(closing(onClose, "Stopped")));
  return (
    <FormDialog
      danger
      title="Stop the import?"
      description="The rows that have run stay as they are. To run the rest later, send the same file again."
      dismiss="Let it run"
      action="Stop the import"
      mutation={stop}
      onSubmit={() => stop.mutate({ importId })}
      onClose={onClose}
    />
  );
}

function Progress({ job: { status, rows, done, failed, skipped } }: { job: ImportView }) {
  const others = Object.entries({ failed, skipped }).filter(([, count]) => count > 0);
  return (
    <div className="flex flex-col gap-1.5">
      <progress
        aria-label="Rows that have run"
        max={rows}
        value={done + failed}
        className="h-1.5 w-full appearance-none overflow-hidden rounded-full bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent [&::-webkit-progress-value]:transition-[width]"
      />
      <p className="text-muted text-sm tabular-nums">
        {formatCount(done)} of {counted(rows, "row")} done
        {others.map(([word, count]) => `, ${formatCount(count)} ${word}`)}.
        {status === "running" && " It goes on if you leave this page."}
      </p>
    </div>
  );
}

export function ImportPage({ importId }: { importId: string }) {
  const refusal = usePermissions().whyNot("money");
  const { opener, dialog } = useDialogs({ stop: StopDialog }, { importId });
  const query = useQuery(
    useTRPC().admin.imports.get.queryOptions(
      { importId },
      { refetchInterval: ({ state }) => state.data && POLLED[state.data.status] },
    ),
  );
  return (
    <Loaded query={query} skeleton={RECORD_SKELETON}>
      {(job) => (
        <>
          <PageHeader
            title={<span className="wrap-anywhere">{job.name ?? "Unnamed file"}</span>}
            breadcrumbs={[{ href: "/admin/imports", label: "Imports" }]}
            badge={<ImportBadge job={job} />}
            description={
              <>
                {KINDS[job.kind].label} · {actorName(job.actor)} · <Time value={job.createdAt} />
              </>
            }
            actions={
              job.status === "running" && (
                <Button disabledReason={refusal} onClick={opener("stop")}>
                  Stop
                </Button>
              )
            }
          />
          {job.status === "awaiting_approval" && <WaitingNote aboutId={importId} />}
          {(job.stopReason || job.failed > 0) && (
            <Callout tone="warning">
              {localize(job.stopReason ?? "Some rows were refused when their turn came.")} To run the rest, send the
              same file again and skip the rows that have run.
            </Callout>
          )}
          <Card className="flex flex-col gap-4">
            <Totals label="Rows" rows={job.rows} totals={job.totals} />
            <Progress job={job} />
          </Card>
          <ImportRows job={job} />
          {dialog}
        </>
      )}
    </Loaded>
  );
}
