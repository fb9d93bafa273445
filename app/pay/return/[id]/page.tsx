import { notFound, redirect } from "next/navigation";
import { CompanyCard, companyMetadata } from "@/app/company-look";
import { invoicePath, walletPath } from "@/components/portal/paths";
import { type ProviderReturn, returnFromProvider } from "@/server/payments/return-from-provider";
import { currentCustomerId } from "@/server/trpc/browser/portal-auth";

export const generateMetadata = () => companyMetadata("Your payment");

const WORDS: Record<ProviderReturn["outcome"], [title: string, description: string]> = {
  succeeded: ["Payment received", "Thank you. There is nothing more to do."],
  processing: ["Your payment is on its way", "The bank can take a few days to confirm it. Do not pay again."],
  created: ["Your payment is being confirmed", "Load this page again in a minute. Do not pay again."],
  requires_action: ["Your payment is not finished", "Nothing was charged yet. Open the payment link again to go on."],
  failed: ["Your payment did not go through", "Nothing was charged. Start again with another payment method."],
  cancelled: ["Payment cancelled", "Nothing was charged."],
  saved: ["Payment method saved", "Nothing was charged. There is nothing more to do."],
  not_saved: ["No payment method was saved", "Nothing was charged."],
};

export default async function BackFromProvider({ params }: { params: Promise<{ id: string }> }) {
  const { outcome, returnUrl, own } =
    (await returnFromProvider((await params).id, await currentCustomerId())) ?? notFound();
  if (returnUrl) redirect(returnUrl);
  if (own?.invoiceId) redirect(invoicePath(own.invoiceId));
  if (own?.walletId) redirect(`${walletPath(own.walletId)}&topUpId=${own.topUpId}`);
  const [title, description] = WORDS[outcome];
  return <CompanyCard {...{ title, description }} footer="You can close this page." />;
}
