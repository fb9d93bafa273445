import { Badge } from "@/components/ui/badge";
import { counted } from "@/components/ui/count";
import type { ImportView } from "@/server/imports/view";

export const KINDS: Record<ImportView["kind"], { label: string; description: string }> = {
  customers: {
    label: "Customers and opening balances",
    description:
      "A name, and any paid and free balance from your earlier system. No document is made and no receipt sent.",
  },
  grants: {
    label: "Free funds",
    description: "A wallet and an amount to give. Each row gets a credit note.",
  },
  payments: {
    label: "Offline payments",
    description: "A wallet and an amount that has arrived. Each row gets a payment advance, which is mailed.",
  },
};

export function ImportBadge({ job: { status, failed } }: { job: ImportView }) {
  if (status === "awaiting_approval") return <Badge tone="warning">Waiting for approval</Badge>;
  if (status === "running") return <Badge tone="accent">Running</Badge>;
  if (status === "stopped") return <Badge>Stopped</Badge>;
  return failed > 0 ? (
    <Badge tone="danger">{counted(failed, "row")} failed</Badge>
  ) : (
    <Badge tone="positive">Finished</Badge>
  );
}
