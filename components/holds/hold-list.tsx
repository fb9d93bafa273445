"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Hourglass, Plus } from "lucide-react";
import { parseAsString } from "nuqs";
import { usePermissions } from "@/components/access/signed-in";
import { paged, useTRPC } from "@/components/api/trpc";
import { Button } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog-button";
import { isZero, Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/input";
import { Money } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useDialogs } from "@/components/ui/use-dialogs";
import { parseAsOneOf, useFilters } from "@/components/ui/use-filters";
import { useWhyNoSpend } from "@/components/wallets/obstacles";
import { Worth } from "@/components/wallets/worth";
import type { HoldView } from "@/server/holds/view";
import type { WalletView } from "@/server/wallets/view";
import { CaptureDialog, PlaceHoldDialog, ReleaseDialog } from "./hold-dialogs";
import { HOLD_STATUSES, HoldBadge } from "./words";

function HoldActions(props: { wallet: WalletView; hold: HoldView }) {
  const refusal = usePermissions().whyNot("spend");
  const { opener, dialog } = useDialogs({ capture: CaptureDialog, release: ReleaseDialog }, props);
  return (
    <>
      {props.hold.status === "open" && (
        <div className="flex gap-1.5 py-1.5 max-sm:flex-col">
          <Button size="sm" disabledReason={refusal} onClick={opener("capture")}>
            Capture
          </Button>
          <Button size="sm" disabledReason={refusal} onClick={opener("release")}>
            Release
          </Button>
        </div>
      )}
      {dialog}
    </>
  );
}

const columnsOf = (wallet: WalletView): Column<HoldView>[] => [
  {
    header: "Hold",
    cell: (hold) => <TwoLines below={<Time value={hold.createdAt} />}>{hold.description ?? "Hold"}</TwoLines>,
  },
  { header: "Status", from: "sm", cell: ({ status }) => <HoldBadge status={status} /> },
  {
    header: "Times out",
    from: "lg",
    cell: ({ status, expiresAt }) => <Muted>{status === "open" ? <Time value={expiresAt} /> : "–"}</Muted>,
  },
  {
    header: "Captured",
    from: "md",
    align: "right",
    cell: ({ captured, currency }) =>
      isZero(captured) ? <Muted>–</Muted> : <Money amount={captured} currency={currency} />,
  },
  { header: "Held", align: "right", cell: (hold) => <Worth {...hold} /> },
  { header: "Actions", align: "actions", cell: (hold) => <HoldActions wallet={wallet} hold={hold} /> },
];

const NO_HOLDS = {
  icon: <Hourglass />,
  title: "No holds yet",
  description: "A hold sets credit aside until it is captured, released or times out.",
};

export function HoldList({ wallet }: { wallet: WalletView }) {
  const filters = useFilters({ search: parseAsString, status: parseAsOneOf(HOLD_STATUSES) }, "holds");
  const input = { walletId: wallet.id, ...filters.values };
  const holds = useInfiniteQuery(useTRPC().admin.wallets.holds.infiniteQueryOptions(input, paged));
  const inactive = useWhyNoSpend(wallet);
  const place = (
    <DialogButton
      disabledReason={usePermissions().whyNot("spend") ?? inactive}
      dialog={(onClose) => <PlaceHoldDialog {...{ wallet, onClose }} />}
    >
      <Plus />
      Place a hold
    </DialogButton>
  );
  return (
    <FilteredList
      label="Holds"
      search="Search holds"
      query={holds}
      filters={filters}
      columns={columnsOf(wallet)}
      empty={NO_HOLDS}
      actions={place}
    >
      <SelectFilter label="Status" options={optionsOf(HOLD_STATUSES)} {...filters.field("status")} />
    </FilteredList>
  );
}
