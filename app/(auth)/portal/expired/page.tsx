import { CompanyCard, companyMetadata, currentBrand } from "@/app/company-look";
import { LinkRequest } from "@/components/portal/link-request";
import { hasMail } from "@/server/mail/queue-mail";

export const generateMetadata = () => companyMetadata("Open your wallet");

export default async function PortalSignIn() {
  const { name, email } = await currentBrand();
  const way = hasMail()
    ? "Enter your email address, and we will send you a link."
    : `Open it from your account with ${name}, or ask them for a link.`;
  return (
    <CompanyCard
      title="Open your wallet"
      description={`${way} To keep your wallet safe, each link works only for a while.`}
      footer={
        email && (
          <>
            Need help? Write to{" "}
            <a className="link" href={`mailto:${email}`}>
              {email}
            </a>
            .
          </>
        )
      }
    >
      {hasMail() && <LinkRequest />}
    </CompanyCard>
  );
}
