import { skipToken, useQuery } from "@tanstack/react-query";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { localize } from "@/components/ui/localize";
import type { Closable } from "@/components/ui/use-dialogs";
import type { WalletView } from "@/server/wallets/view";

export interface WalletDialogProps extends Closable {
  wallet: WalletView;
}

/** Each is a `disabledReason`, or undefined if it does not stand in the way. The server checks again either way. */
export function obstaclesOf({ status, funds }: WalletView) {
  const closed = status === "closed" ? "This wallet is closed." : undefined;
  return {
    closed,
    inactive: closed ?? (status === "frozen" ? "This wallet is frozen." : undefined),
    shared: funds === "shared" ? "A shared sub-wallet has no balance of its own. Top up its parent." : undefined,
  };
}

export const useParent = ({ parentId }: WalletView) =>
  useQuery(useTRPC().admin.wallets.get.queryOptions(parentId ? { walletId: parentId } : skipToken)).data;

/** A shared sub-wallet can spend only while its parent can. */
export function useWhyNoSpend(wallet: WalletView): string | undefined {
  const frozen = useParent(wallet)?.status === "frozen" && wallet.funds === "shared";
  return (
    obstaclesOf(wallet).inactive ?? (frozen ? "The main wallet, whose balance this one spends, is frozen." : undefined)
  );
}

/** Asks the server, and only while what needs the answer is in view, since finding out takes the wallet's lock. */
export function useWhyNoClose(wallet: WalletView): string | undefined {
  const refusal = usePermissions().whyNot("money") ?? obstaclesOf(wallet).closed;
  const { data } = useQuery(
    useTRPC().admin.wallets.previewClose.queryOptions(refusal ? skipToken : { walletId: wallet.id }),
  );
  return refusal ?? (data?.obstacle ? localize(data.obstacle) : undefined);
}
