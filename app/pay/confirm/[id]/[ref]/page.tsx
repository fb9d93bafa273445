import { notFound, redirect } from "next/navigation";
import { CompanyCard, companyMetadata } from "@/app/company-look";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Money } from "@/components/ui/money";
import { describeAuthentication } from "@/server/payments/stripe/authenticate";

export const generateMetadata = () => companyMetadata("Confirm your payment");

interface ConfirmPaymentProps {
  params: Promise<{ id: string; ref: string }>;
  searchParams: Promise<{ unanswered?: string }>;
}

export default async function ConfirmPayment({ params, searchParams }: ConfirmPaymentProps) {
  const { id, ref } = await params;
  const { waiting, amount, currency, method } = (await describeAuthentication({ id, ref })) ?? notFound();
  if (!waiting) redirect(`/pay/return/${id}`);
  const sum = <Money {...{ amount, currency }} />;
  return (
    <CompanyCard
      title="Confirm your payment"
      description={
        <>
          Your bank asks you to confirm a payment of {sum} with your {method}.
        </>
      }
      footer="If you do nothing, the payment is cancelled within a day."
    >
      {(await searchParams).unanswered && (
        <Callout tone="warning">The payment provider did not answer. Try again shortly.</Callout>
      )}
      <form method="post" action={`/api/stripe/confirm/${id}/${ref}`}>
        <Button type="submit" variant="primary" size="lg" className="w-full">
          <span>Confirm {sum}</span>
        </Button>
      </form>
    </CompanyCard>
  );
}
