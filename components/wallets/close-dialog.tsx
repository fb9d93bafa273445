"use client";

import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { FormDialog } from "@/components/ui/dialog";
import { Figures, unlessZero } from "@/components/ui/figures";
import { BalanceChange } from "@/components/ui/money";
import { closing } from "@/components/ui/use-dialogs";
import type { WalletDialogProps } from "./obstacles";
import { useWhyNoClose } from "./obstacles";
import { walletName } from "./words";

const EFFECTS = {
  main: "Its sub-wallets close with it. Paid credit goes under Money owed, for you to pay out.",
  dedicated: "Its credit keeps its kind and expiry.",
  shared: "The main wallet's balance does not change.",
};

export function CloseDialog({ wallet, onClose }: WalletDialogProps) {
  const { currency, balance, paid, free, debt, funds } = wallet;
  const close = useMoneyMutation(
    useTRPC().admin.wallets.close.mutationOptions(closing(onClose, "The wallet is closed")),
  );
  const amounts = funds
    ? { "Returned to the main wallet": balance }
    : {
        "Paid credit, owed back to the customer": paid,
        "Free credit, dropped": free,
        "Debt, still owed to you": unlessZero(debt),
      };
  return (
    <FormDialog
      danger
      title={`Close ${walletName(wallet)}?`}
      description={`Closing is final. ${EFFECTS[funds ?? "main"]}`}
      action="Close wallet for good"
      disabledReason={useWhyNoClose(wallet)}
      mutation={close}
      onSubmit={() => close.mutate({ walletId: wallet.id })}
      onClose={onClose}
    >
      {funds !== "shared" && (
        <>
          <Figures currency={currency} amounts={amounts} />
          <BalanceChange currency={currency} balance={balance} amount={balance} direction="out" />
        </>
      )}
    </FormDialog>
  );
}
