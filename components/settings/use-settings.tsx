"use client";

import { useQuery } from "@tanstack/react-query";
import { createContext, type ReactNode, use } from "react";
import { useTRPC } from "@/components/api/trpc";
import { useReader } from "@/components/ui/use-reader";
import { dayOf } from "@/server/kit/calendar";
import type { SettingsView } from "@/server/settings/view";

const AtFirst = createContext<SettingsView | undefined>(undefined);

export const WithSettings = ({ settings, children }: { settings: SettingsView; children: ReactNode }) => (
  <AtFirst value={settings}>{children}</AtFirst>
);

export function useSettings(): SettingsView {
  const { data } = useQuery(useTRPC().admin.settings.get.queryOptions(undefined, { initialData: use(AtFirst) }));
  if (!data) throw new Error("Only the admin's pages have the settings.");
  return data;
}

/** The reader's day by the product's clock, which in a sandbox is not the browser's. */
export const useToday = () => dayOf(new Date(useSettings().now), useReader().timeZone);
