import { notFound, redirect } from "next/navigation";
import { Checkout } from "@/components/hosted-page/checkout";
import { isRefusal } from "@/server/kit/refusal";
import { getHostedPage, hostedPageRef } from "@/server/sandbox/get-hosted-page";
import { getBrand } from "@/server/settings/get-brand";

export const metadata = { title: { absolute: "Test checkout" } };

export default async function HostedPage({ params }: { params: Promise<{ ref: string }> }) {
  const input = hostedPageRef.safeParse(await params).data ?? notFound();
  const page = await getHostedPage(input).catch((error) => {
    if (isRefusal(error)) notFound();
    throw error;
  });
  if (page.step === "done") redirect(page.returnUrl);
  return <Checkout intentRef={input.ref} merchant={(await getBrand()).name} opening={page} />;
}
