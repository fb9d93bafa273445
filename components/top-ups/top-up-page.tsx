"use client";

import { useQuery } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { useRefreshWhile } from "@/components/api/use-refresh-while";
import { WaitingNote } from "@/components/approvals/waiting-note";
import { TopUpProviderMenu } from "@/components/sandbox/top-up-provider-menu";
import { Button } from "@/components/ui/button";
import { Money } from "@/components/ui/money";
import { PageHeader } from "@/components/ui/page-header";
import { RECORD_SKELETON, WithAside } from "@/components/ui/panel";
import { Loaded } from "@/components/ui/states";
import { useDialogs } from "@/components/ui/use-dialogs";
import type { TopUpView } from "@/server/top-ups/view";
import { CancelDialog, isCancellable, useWhyNoCancel } from "./cancel-dialog";
import { RevertDialog } from "./revert-dialog";
import { SettleDialog } from "./settle-dialog";
import { TopUpFacts } from "./top-up-facts";
import { TopUpNotice } from "./top-up-notice";
import { DocumentsPanel, ReversalsPanel, TracePanel } from "./top-up-panels";
import { isByCard, isUnsettled, TOP_UP_METHODS, TopUpBadge } from "./words";

const DIALOGS = { revert: RevertDialog, cancel: CancelDialog, settle: SettleDialog };

function Actions({ topUp }: { topUp: TopUpView }) {
  const refusal = usePermissions().whyNot("money");
  const { opener, dialog } = useDialogs(DIALOGS, { topUp });
  const unsettled = isUnsettled(topUp);
  const noCancel = useWhyNoCancel(topUp);
  const gone = topUp.takenBack === topUp.amount ? "A refund or a dispute has already taken all of it back." : undefined;
  return (
    <>
      {isByCard(topUp) && <TopUpProviderMenu topUp={topUp} />}
      {isCancellable(topUp) && (
        <Button disabledReason={refusal ?? noCancel} onClick={opener("cancel")}>
          Cancel the {unsettled ? "advance" : "top-up"}
        </Button>
      )}
      {unsettled && (
        <Button variant="primary" disabledReason={refusal} onClick={opener("settle")}>
          Settle
        </Button>
      )}
      {topUp.status === "completed" && !unsettled && (
        <Button disabledReason={refusal ?? gone} onClick={opener("revert")}>
          <Undo2 /> Revert
        </Button>
      )}
      {dialog}
    </>
  );
}

export function TopUpPage({ topUpId }: { topUpId: string }) {
  const query = useQuery(useTRPC().admin.topUps.get.queryOptions({ topUpId }));
  useRefreshWhile(query.data && query.data.status === "pending");
  return (
    <Loaded query={query} skeleton={RECORD_SKELETON}>
      {(topUp) => (
        <>
          <PageHeader
            title={
              <>
                {TOP_UP_METHODS[topUp.method]} of <Money amount={topUp.amount} currency={topUp.currency} />
              </>
            }
            breadcrumbs={[{ href: "/admin/top-ups", label: "Top-ups" }]}
            badge={<TopUpBadge topUp={topUp} />}
            actions={<Actions topUp={topUp} />}
          />
          <TopUpNotice topUp={topUp} />
          <WaitingNote aboutId={topUpId} />
          <WithAside
            aside={
              <>
                {topUp.completedAt && <TracePanel topUp={topUp} />}
                {topUp.method !== "opening" && <DocumentsPanel topUpId={topUpId} />}
                {topUp.reversals.length > 0 && <ReversalsPanel topUp={topUp} />}
              </>
            }
          >
            <TopUpFacts topUp={topUp} />
          </WithAside>
        </>
      )}
    </Loaded>
  );
}
