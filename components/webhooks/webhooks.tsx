"use client";

import { useQuery } from "@tanstack/react-query";
import { Plus, Webhook } from "lucide-react";
import { useQueryState } from "nuqs";
import { useTRPC } from "@/components/api/trpc";
import { Badge } from "@/components/ui/badge";
import { Section } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog-button";
import { Loaded } from "@/components/ui/states";
import { type Column, Table, TwoLines } from "@/components/ui/table";
import { LIMITS } from "@/server/kit/limits";
import type { EndpointView } from "@/server/webhooks/view";
import { Endpoint } from "./endpoint";
import { EndpointDialog } from "./endpoint-dialogs";
import { eventsOf } from "./words";

const COLUMNS: Column<EndpointView>[] = [
  { header: "Endpoint", cell: ({ url, description }) => <TwoLines below={description}>{url}</TwoLines> },
  {
    header: "Events",
    from: "sm",
    cell: (endpoint) => <span className="line-clamp-2 max-w-xs">{eventsOf(endpoint)}</span>,
  },
  { header: "Status", cell: ({ enabled }) => (enabled ? <Badge tone="positive">On</Badge> : <Badge>Off</Badge>) },
];

const NO_ENDPOINTS = {
  icon: <Webhook />,
  title: "No endpoints yet",
  description: "Add one to hear of top-ups, invoices, alerts and rules as they happen.",
};

export function Webhooks() {
  const query = useQuery(useTRPC().admin.webhooks.list.queryOptions({ limit: LIMITS.webhookEndpoints }));
  const [openId] = useQueryState("endpoint");

  const open = query.data?.items.find(({ id }) => id === openId);
  if (open) return <Endpoint key={open.id} endpoint={open} />;

  const add = (
    <DialogButton variant="primary" dialog={(onClose) => <EndpointDialog onClose={onClose} />}>
      <Plus />
      Add an endpoint
    </DialogButton>
  );
  return (
    <Section title="Webhooks" description="Signed events for your own systems, retried for three days." actions={add}>
      <Loaded query={query}>
        {({ items }) => (
          <Table
            label="Endpoints"
            columns={COLUMNS}
            rows={items}
            empty={NO_ENDPOINTS}
            href={({ id }) => `?endpoint=${id}`}
          />
        )}
      </Loaded>
    </Section>
  );
}
