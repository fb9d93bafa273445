"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { DocumentList } from "@/components/documents/document-list";
import { InvoiceList, NewInvoiceButton } from "@/components/invoices/invoice-list";
import { PaymentMethods } from "@/components/payment-methods/payment-methods";
import { TopUpList } from "@/components/top-ups/top-up-list";
import { DialogButton } from "@/components/ui/dialog-button";
import { DescriptionList } from "@/components/ui/facts";
import { MetadataList } from "@/components/ui/metadata";
import { PageHeader } from "@/components/ui/page-header";
import { Panel, RECORD_SKELETON, WithAside } from "@/components/ui/panel";
import { Loaded } from "@/components/ui/states";
import { Tabs } from "@/components/ui/tabs";
import { Day } from "@/components/ui/time";
import { CustomerWallets } from "@/components/wallets/customer-wallets";
import type { CustomerView } from "@/server/customers/view";
import { EditCustomerDialog, PortalLinkButton } from "./customer-dialogs";

function Details({ customer }: { customer: CustomerView }) {
  const edit = (
    <DialogButton
      size="sm"
      disabledReason={usePermissions().whyNot("customers")}
      dialog={(onClose) => <EditCustomerDialog {...{ customer, onClose }} />}
    >
      Edit
    </DialogButton>
  );
  return (
    <Panel title="Details" action={edit}>
      <DescriptionList
        items={{
          Email: customer.email,
          Address: customer.address,
          "Tax ID": customer.taxId,
          "External ID": customer.externalId,
          Added: <Day value={customer.createdAt} />,
          Changes: (
            <Link href={`/admin/audit?customerId=${customer.id}`} className="link">
              In the audit log
            </Link>
          ),
        }}
      />
      <MetadataList metadata={customer.metadata} />
    </Panel>
  );
}

export function CustomerPage({ customerId }: { customerId: string }) {
  const query = useQuery(useTRPC().admin.customers.get.queryOptions({ customerId }));
  const scope = { customerId };
  return (
    <Loaded query={query} skeleton={RECORD_SKELETON}>
      {(customer) => (
        <>
          <PageHeader
            title={customer.name}
            breadcrumbs={[{ href: "/admin/customers", label: "Customers" }]}
            actions={
              <>
                <PortalLinkButton customer={customer} />
                <NewInvoiceButton customerId={customerId} />
              </>
            }
          />
          <WithAside aside={<Details customer={customer} />}>
            <CustomerWallets customerId={customerId} />
            <PaymentMethods customerId={customerId} />
          </WithAside>
          <Tabs
            label="Records of this customer"
            tabs={[
              { value: "top-ups", label: "Top-ups", content: <TopUpList scope={scope} /> },
              { value: "invoices", label: "Invoices", content: <InvoiceList scope={scope} /> },
              { value: "documents", label: "Documents", content: <DocumentList scope={scope} /> },
            ]}
          />
        </>
      )}
    </Loaded>
  );
}
