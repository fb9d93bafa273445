import { DocumentList } from "@/components/documents/document-list";
import { PageHeader } from "@/components/ui/page-header";

export const metadata = { title: "Documents" };

export default function DocumentsPage() {
  return (
    <>
      <PageHeader
        title="Documents"
        description="Every receipt, payment advance, credit note and invoice, with its PDF."
      />
      <DocumentList />
    </>
  );
}
