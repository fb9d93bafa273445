import { AddCustomerButton } from "@/components/customers/add-customer";
import { CustomerList } from "@/components/customers/customer-list";
import { PageHeader } from "@/components/ui/page-header";

export const metadata = { title: "Customers" };

export default function CustomersPage() {
  return (
    <>
      <PageHeader
        title="Customers"
        description="Who pays you in advance, and how long their credit will last."
        actions={<AddCustomerButton />}
      />
      <CustomerList />
    </>
  );
}
