"use client";

import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { Archive, ArchiveRestore, Landmark, Pencil, Plus } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { toastFailure } from "@/components/api/failure";
import { paged, useTRPC } from "@/components/api/trpc";
import { ACCOUNT_COLUMN } from "@/components/banking/account-column";
import { Section } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog-button";
import { Menu, MenuItem } from "@/components/ui/menu";
import { PagedTable } from "@/components/ui/paged-table";
import type { Column } from "@/components/ui/table";
import type { BankAccountView } from "@/server/banking/view";
import { BankAccountDialog } from "./bank-account-dialog";
import { useSettings } from "./use-settings";

function AccountMenu({ account }: { account: BankAccountView }) {
  const refusal = usePermissions().whyNot("settings");
  const [editing, setEditing] = useState(false);
  const archive = useMutation(
    useTRPC().admin.bankAccounts.update.mutationOptions({
      onSuccess: ({ name, archived }) =>
        toast.success(`${name} ${archived ? "takes no new payments" : "is in use again"}`),
      onError: toastFailure,
    }),
  );
  return (
    <>
      <Menu label={`Actions for ${account.name}`}>
        <MenuItem icon={<Pencil />} disabledReason={refusal} onSelect={() => setEditing(true)}>
          Change details
        </MenuItem>
        <MenuItem
          icon={account.archived ? <ArchiveRestore /> : <Archive />}
          disabledReason={refusal}
          onSelect={() => archive.mutate({ bankAccountId: account.id, archived: !account.archived })}
        >
          {account.archived ? "Restore" : "Archive"}
        </MenuItem>
      </Menu>
      {editing && <BankAccountDialog account={account} currency={account.currency} onClose={() => setEditing(false)} />}
    </>
  );
}

const COLUMNS: Column<BankAccountView>[] = [
  ACCOUNT_COLUMN,
  { header: "Currency", cell: ({ currency }) => currency },
  { header: "Actions", align: "actions", cell: (account) => <AccountMenu account={account} /> },
];

const NO_ACCOUNTS = {
  icon: <Landmark />,
  title: "No bank accounts yet",
  description: "Add one, and staff can say where a transfer arrived when they record it.",
};

export function BankAccounts() {
  const trpc = useTRPC();
  const { defaultCurrency } = useSettings();
  const accounts = useInfiniteQuery(trpc.admin.bankAccounts.list.infiniteQueryOptions({}, paged));

  const add = (
    <DialogButton
      variant="primary"
      disabledReason={usePermissions().whyNot("settings")}
      dialog={(onClose) => <BankAccountDialog currency={defaultCurrency} onClose={onClose} />}
    >
      <Plus />
      Add a bank account
    </DialogButton>
  );
  return (
    <Section
      title="Bank accounts"
      description="Your company's own accounts, where customers' transfers arrive."
      actions={add}
    >
      <PagedTable label="Bank accounts" query={accounts} columns={COLUMNS} empty={NO_ACCOUNTS} />
    </Section>
  );
}
