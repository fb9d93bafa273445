"use client";

import { useMutation } from "@tanstack/react-query";
import { Pencil, Plus, RotateCcw } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { AmountField } from "@/components/ui/amount-field";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { CurrencyField } from "@/components/ui/field";
import { Menu, MenuItem } from "@/components/ui/menu";
import { Money } from "@/components/ui/money";
import { type Column, Table, TwoLines } from "@/components/ui/table";
import { useFields } from "@/components/ui/use-fields";
import { useSettings } from "./use-settings";

interface Limits {
  /** The currency. */
  id: string;
  perPayment: string;
  maxBalance: string;
}

function LimitsDialog({ limits, listed, onClose }: { limits: Limits; listed: string[]; onClose(): void }) {
  const { values, field, set } = useFields(limits);
  const { id: currency, ...amounts } = values;
  const save = useMutation(useTRPC().admin.settings.update.mutationOptions({ onSuccess: onClose }));
  const amount = (name: keyof typeof amounts) => ({
    ...field(name),
    name: `portalLimits.${currency}.${name}`,
    currency,
  });
  return (
    <FormDialog
      title={limits.id ? `Limits in ${limits.id}` : "Limits for another currency"}
      action="Save limits"
      mutation={save}
      onSubmit={() => save.mutate({ portalLimits: { [currency]: amounts } })}
      onClose={onClose}
    >
      {!limits.id && (
        <CurrencyField label="Currency" except={listed} {...field("id")} onChange={(id) => set({ ...limits, id })} />
      )}
      {currency && (
        <div key={currency} className="flex flex-col gap-4">
          <AmountField label="Largest payment" {...amount("perPayment")} />
          <AmountField
            label="Highest balance"
            hint="A top-up that would pass this is refused."
            {...amount("maxBalance")}
          />
        </div>
      )}
    </FormDialog>
  );
}

export function PortalLimits() {
  const trpc = useTRPC();
  const refusal = usePermissions().whyNot("settings");
  const { portalLimits } = useSettings();
  const [editing, setEditing] = useState<Limits>();
  const reset = useMutation(
    trpc.admin.settings.update.mutationOptions({
      onSuccess: () => toast.success("The default limits apply again"),
      onError: toastFailure,
    }),
  );
  const rows = Object.entries(portalLimits).map(([id, limits]) => ({ id, ...limits }));
  const columns: Column<Limits>[] = [
    { header: "Currency", cell: ({ id }) => <TwoLines>{id}</TwoLines> },
    {
      header: "Per payment",
      align: "right",
      cell: ({ id, perPayment }) => <Money amount={perPayment} currency={id} />,
    },
    {
      header: "Max. balance",
      align: "right",
      cell: ({ id, maxBalance }) => <Money amount={maxBalance} currency={id} />,
    },
    {
      header: "Actions",
      align: "actions",
      cell: (limits) => (
        <Menu label={`Actions for ${limits.id}`}>
          <MenuItem icon={<Pencil />} disabledReason={refusal} onSelect={() => setEditing(limits)}>
            Change limits
          </MenuItem>
          <MenuItem
            icon={<RotateCcw />}
            disabledReason={refusal}
            onSelect={() => reset.mutate({ portalLimits: { [limits.id]: null } })}
          >
            Use the defaults
          </MenuItem>
        </Menu>
      ),
    },
  ];
  const add = (
    <Button disabledReason={refusal} onClick={() => setEditing({ id: "", perPayment: "", maxBalance: "" })}>
      <Plus /> Add a currency
    </Button>
  );
  return (
    <Section
      title="Limits on customers"
      description="The most that a customer can pay at once, and how high they can take a balance. Staff and API keys have no limit."
      actions={add}
    >
      <Table label="Limits on customers" columns={columns} rows={rows} />
      {editing && (
        <LimitsDialog limits={editing} listed={rows.map(({ id }) => id)} onClose={() => setEditing(undefined)} />
      )}
    </Section>
  );
}
