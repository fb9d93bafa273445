import { redirect } from "next/navigation";
import { MAIN_WALLETS } from "@/components/portal/main-wallets";
import { Wallets } from "@/components/portal/wallets";
import { contextFor } from "@/server/context/context";
import { currentCustomerId } from "@/server/trpc/browser/portal-auth";
import { listWallets, listWalletsInput } from "@/server/wallets/list-wallets";

export const metadata = { title: "Wallet" };

/** The balance comes with the page, so that a phone shows it before any script has loaded. */
export default async function WalletPage() {
  const id = (await currentCustomerId()) ?? redirect("/portal/expired");
  return (
    <Wallets atFirst={await listWallets(contextFor({ type: "customer", id }), listWalletsInput.parse(MAIN_WALLETS))} />
  );
}
