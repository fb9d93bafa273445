import { BooksCheck } from "@/components/books/books-check";
import { Balances } from "@/components/reports/balances";
import { ExpiryForecast } from "@/components/reports/expiry-forecast";
import { Journal } from "@/components/reports/journal";
import { RollForward } from "@/components/reports/roll-forward";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";

export const metadata = { title: "Books" };

export default function BooksPage() {
  return (
    <>
      <PageHeader
        title="Books"
        description="The credit that customers hold, how it moved, and the exports for your accounting."
      />
      <Tabs
        label="Books"
        tabs={[
          { value: "roll-forward", label: "Roll-forward", content: <RollForward /> },
          { value: "balances", label: "Balances", content: <Balances /> },
          { value: "expiries", label: "Expiry forecast", content: <ExpiryForecast /> },
          { value: "journal", label: "Journal", content: <Journal /> },
          { value: "check", label: "Check", content: <BooksCheck /> },
        ]}
      />
    </>
  );
}
