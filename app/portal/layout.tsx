import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CompanyColors, companyMetadata, currentBrand } from "@/app/company-look";
import { PortalShell } from "@/components/portal/shell";
import { contextFor, momentOf } from "@/server/context/context";
import { getCustomer } from "@/server/customers/get-customer";
import { dayOf } from "@/server/kit/calendar";
import { hasProvider } from "@/server/payments/current-provider";
import { currentCustomerId } from "@/server/trpc/browser/portal-auth";

export const generateMetadata = () => companyMetadata();

/** This redirect is no guard. Each page and each call for data checks the session itself. */
export default async function PortalLayout({ children }: { children: ReactNode }) {
  const customerId = await currentCustomerId();
  if (!customerId) redirect("/portal/expired");
  const moment = await momentOf(contextFor({ type: "customer", id: customerId }));
  const [company, customer] = await Promise.all([currentBrand(), getCustomer(moment, { customerId })]);
  const today = dayOf(moment.now, moment.settings.timeZone);
  return (
    <PortalShell visit={{ company, customerId, customerName: customer.name, takesCards: hasProvider(), today }}>
      <CompanyColors />
      {children}
    </PortalShell>
  );
}
