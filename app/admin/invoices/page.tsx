import { InvoiceList, NewInvoiceButton } from "@/components/invoices/invoice-list";
import { PageHeader } from "@/components/ui/page-header";

export const metadata = { title: "Invoices" };

export default function InvoicesPage() {
  return (
    <>
      <PageHeader
        title="Invoices"
        description="What customers are billed. Their wallet can pay it."
        actions={<NewInvoiceButton />}
      />
      <InvoiceList />
    </>
  );
}
