import { Debts } from "@/components/owed/debts";
import { OpenDisputes } from "@/components/owed/open-disputes";
import { RefundsPayable } from "@/components/owed/refunds-payable";
import { PageHeader } from "@/components/ui/page-header";

export const metadata = { title: "Money owed" };

export default function OwedPage() {
  return (
    <>
      <PageHeader
        title="Money owed"
        description="What you must pay back to customers, and what they must pay back to you."
      />
      <OpenDisputes />
      <RefundsPayable />
      <Debts />
    </>
  );
}
