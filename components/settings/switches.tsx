"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { Card, Section } from "@/components/ui/card";
import { Switch } from "@/components/ui/choices";
import { useSettings } from "./use-settings";

const SWITCHES = [
  {
    name: "portalTopUps",
    label: "Top-ups by customers",
    description: "Customers can add money by card in the portal, within the limits below.",
  },
  {
    name: "freeTopUps",
    label: "Free top-ups",
    description: "Staff and the API can give credit that no one paid for, with a credit note.",
  },
  {
    name: "autoTopUps",
    label: "Automatic top-ups",
    description: "A wallet with a rule is topped up when it runs low.",
  },
  {
    name: "autoDebit",
    label: "Automatic invoice payments",
    description: "A wallet pays its customer's open invoices.",
  },
  {
    name: "subWalletFunding",
    label: "Transfers to sub-wallets",
    description: "Credit can be moved to a card or a team. Moving it back is always allowed.",
  },
] as const;

function SettingSwitch({ on, ...setting }: (typeof SWITCHES)[number] & { on: boolean }) {
  const trpc = useTRPC();
  const queries = useQueryClient();
  const save = useMutation(
    trpc.admin.settings.update.mutationOptions({
      // One at a time, so that the last flip is the one that stays.
      scope: { id: "settings" },
      onSuccess(saved) {
        queries.setQueryData(trpc.admin.settings.get.queryKey(), saved);
        toast.success(`${setting.label} are ${saved[setting.name] ? "on" : "off"}`);
      },
      onError: toastFailure,
    }),
  );
  return (
    <div className="px-4 py-3.5 sm:px-5">
      <Switch
        {...setting}
        value={save.isPending ? Boolean(save.variables[setting.name]) : on}
        onChange={(next) => save.mutate({ [setting.name]: next })}
        disabledReason={usePermissions().may("settings") ? undefined : "Only an admin can change this."}
      />
    </div>
  );
}

export function Switches() {
  const settings = useSettings();
  return (
    <Section title="What is allowed" description="A switch takes effect as you flip it.">
      <Card flush className="divide-y">
        {SWITCHES.map((setting) => (
          <SettingSwitch key={setting.name} {...setting} on={settings[setting.name]} />
        ))}
      </Card>
    </Section>
  );
}
