import { TopUpList } from "@/components/top-ups/top-up-list";
import { UnsettledAdvances } from "@/components/top-ups/unsettled-advances";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";

export const metadata = { title: "Top-ups" };

export default function TopUpsPage() {
  return (
    <>
      <PageHeader
        title="Top-ups"
        description="Every addition of credit to a wallet. To make one, open the wallet and choose Add funds."
      />
      <Tabs
        label="Top-ups"
        tabs={[
          { value: "all", label: "All", content: <TopUpList /> },
          { value: "unsettled", label: "Unsettled advances", content: <UnsettledAdvances /> },
        ]}
      />
    </>
  );
}
