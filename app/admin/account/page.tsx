import { ChangePassword, Profile } from "@/components/access/account";
import { SecondFactor } from "@/components/access/second-factor";
import { PageHeader } from "@/components/ui/page-header";

export const metadata = { title: "Your account" };

export default function Account() {
  return (
    <>
      <PageHeader title="Your account" />
      <div className="flex max-w-xl flex-col gap-8">
        <Profile />
        <ChangePassword />
        <SecondFactor />
      </div>
    </>
  );
}
