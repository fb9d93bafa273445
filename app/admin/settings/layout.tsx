import type { ReactNode } from "react";
import { SETTINGS_PAGES } from "@/components/shell/navigation";
import { PageHeader } from "@/components/ui/page-header";
import { LinkTabs } from "@/components/ui/tabs";

export default function SettingsLayout({ children }: { children: ReactNode }) {
  return (
    <div className="flex max-w-4xl flex-col gap-7">
      <div className="flex flex-col gap-3">
        <PageHeader title="Settings" />
        <LinkTabs label="Settings" tabs={SETTINGS_PAGES} />
      </div>
      {children}
    </div>
  );
}
