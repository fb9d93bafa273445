import { ApprovalList } from "@/components/approvals/approval-list";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";

export const metadata = { title: "Approvals" };

export default function ApprovalsPage() {
  return (
    <>
      <PageHeader title="Approvals" description="Large amounts wait here until a second team member decides." />
      <Tabs
        label="Approvals"
        tabs={[
          { value: "waiting", label: "Waiting", content: <ApprovalList waiting /> },
          { value: "decided", label: "Decided", content: <ApprovalList waiting={false} /> },
        ]}
      />
    </>
  );
}
