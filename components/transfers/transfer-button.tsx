"use client";

import { ArrowLeftRight } from "lucide-react";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { useSettings } from "@/components/settings/use-settings";
import { RadioCards } from "@/components/ui/choices";
import { FormDialog } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import { BalanceChange } from "@/components/ui/money";
import { closing } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import { obstaclesOf, type WalletDialogProps } from "@/components/wallets/obstacles";
import { useDescription } from "@/components/wallets/use-description";
import { useSize } from "@/components/wallets/use-size";
import { walletName } from "@/components/wallets/words";
import type { WalletView } from "@/server/wallets/view";

export const useWhyNoFunding = () =>
  useSettings().subWalletFunding ? undefined : "Transfers to sub-wallets are switched off in the settings.";

function TransferDialog({ wallet, parent, onClose }: WalletDialogProps & { parent: WalletView }) {
  const noFunding = useWhyNoFunding();
  const { values, field } = useFields<{ direction: "in" | "out" }>({ direction: noFunding ? "out" : "in" });
  const [from, to] = values.direction === "in" ? [parent, wallet] : [wallet, parent];
  const {
    size,
    worth,
    words,
    field: sizeField,
  } = useSize(wallet, { ceiling: { amount: from.available, is: "available" } });
  const note = useDescription();
  const transfer = useMoneyMutation(
    useTRPC().admin.transfers.create.mutationOptions(closing(onClose, `Moved ${words} to ${walletName(to)}`)),
  );
  const directions = [
    { value: "in", label: `Fund ${walletName(wallet)}`, disabledReason: noFunding },
    { value: "out", label: "Move back to the main wallet" },
  ] as const;
  const change = { currency: wallet.currency, amount: worth };
  return (
    <FormDialog
      title="Transfer"
      description="Credit keeps its kind and its expiry."
      action={`Move ${words}`}
      mutation={transfer}
      onSubmit={() =>
        transfer.mutate({ fromWalletId: from.id, toWalletId: to.id, ...size, description: note.description })
      }
      onClose={onClose}
    >
      <RadioCards label="Direction" options={directions} {...field("direction")} />
      {sizeField}
      {note.field}
      <div className="flex flex-col gap-2">
        <BalanceChange
          label="Main wallet"
          balance={parent.balance}
          direction={from === parent ? "out" : "in"}
          {...change}
        />
        <BalanceChange label="Sub-wallet" balance={wallet.balance} direction={values.direction} {...change} />
      </div>
    </FormDialog>
  );
}

export function TransferButton({ wallet, parent, size }: { wallet: WalletView; parent: WalletView; size?: "sm" }) {
  const refusal = usePermissions().whyNot("money") ?? obstaclesOf(wallet).inactive;
  const ofParent = parent.status === "active" ? undefined : `The main wallet is ${parent.status}.`;
  return (
    <DialogButton
      size={size}
      disabledReason={refusal ?? ofParent}
      dialog={(onClose) => <TransferDialog {...{ wallet, parent, onClose }} />}
    >
      <ArrowLeftRight />
      Transfer
    </DialogButton>
  );
}
