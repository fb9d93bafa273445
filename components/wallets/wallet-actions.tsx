"use client";

import { CircleMinus, CircleX, Pencil, Snowflake, Sun } from "lucide-react";
import { usePermissions } from "@/components/access/signed-in";
import { AddFundsMenu } from "@/components/top-ups/add-funds-menu";
import { TransferButton } from "@/components/transfers/transfer-button";
import { isZero } from "@/components/ui/figures";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { useDialogs } from "@/components/ui/use-dialogs";
import type { WalletView } from "@/server/wallets/view";
import { CloseDialog } from "./close-dialog";
import { DebitDialog } from "./debit-dialog";
import { obstaclesOf, useWhyNoClose, useWhyNoSpend } from "./obstacles";
import { EditWalletDialog, FreezeDialog } from "./wallet-dialogs";

const DIALOGS = { debit: DebitDialog, edit: EditWalletDialog, freeze: FreezeDialog, close: CloseDialog };

const CloseItem = ({ wallet, onSelect }: { wallet: WalletView; onSelect(): void }) => (
  <MenuItem danger icon={<CircleX />} disabledReason={useWhyNoClose(wallet)} onSelect={onSelect}>
    Close the wallet
  </MenuItem>
);

export function WalletActions({ wallet, parent }: { wallet: WalletView; parent?: WalletView }) {
  const { whyNot } = usePermissions();
  const { opener, dialog } = useDialogs(DIALOGS, { wallet });
  const inactive = useWhyNoSpend(wallet);
  const frozen = wallet.status === "frozen";
  const empty = isZero(wallet.available) ? "Nothing is available." : undefined;

  const noChange = whyNot("customers") ?? obstaclesOf(wallet).closed;
  return (
    <>
      {parent && wallet.funds === "dedicated" && <TransferButton wallet={wallet} parent={parent} />}
      <AddFundsMenu wallet={wallet} />
      <Menu label="More actions">
        <MenuItem
          icon={<CircleMinus />}
          disabledReason={whyNot("money") ?? inactive ?? empty}
          onSelect={opener("debit")}
        >
          Debit by hand
        </MenuItem>
        <MenuItem icon={<Pencil />} disabledReason={noChange} onSelect={opener("edit")}>
          Edit the wallet
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={frozen ? <Sun /> : <Snowflake />} disabledReason={noChange} onSelect={opener("freeze")}>
          {frozen ? "Unfreeze" : "Freeze"}
        </MenuItem>
        <CloseItem wallet={wallet} onSelect={opener("close")} />
      </Menu>
      {dialog}
    </>
  );
}
