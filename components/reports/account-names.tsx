"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { Section } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import { TextField } from "@/components/ui/field";
import { Loaded } from "@/components/ui/states";
import { type Column, Table, TwoLines } from "@/components/ui/table";
import { type Closable, closing } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import type { AccountView } from "@/server/reports/journal/list-accounts";

function RenameDialog({ row, onClose }: { row: AccountView } & Closable) {
  const { values, field } = useFields({ name: row.name });
  const rename = useMutation(useTRPC().admin.reports.nameAccount.mutationOptions(closing(onClose, "Name saved")));
  const { account, bankAccountId } = row;
  return (
    <FormDialog
      title={`Rename ${row.label}`}
      description="The name is used in every export from now on, of past periods too."
      action="Save name"
      mutation={rename}
      onSubmit={() =>
        rename.mutate({ account, bankAccountId: bankAccountId ?? undefined, name: values.name.trim() || null })
      }
      onClose={onClose}
    >
      <TextField
        optional
        label="Name in the journal"
        placeholder={row.standardName}
        hint="An account number will do, and colons make levels. Leave it empty for the standard name."
        {...field("name")}
      />
    </FormDialog>
  );
}

function RenameButton({ row }: { row: AccountView }) {
  return (
    <DialogButton
      size="sm"
      variant="ghost"
      disabledReason={usePermissions().whyNot("money")}
      dialog={(onClose) => <RenameDialog {...{ row, onClose }} />}
    >
      Rename
    </DialogButton>
  );
}

const COLUMNS: Column<AccountView & { id: string }>[] = [
  { header: "Account", cell: ({ label }) => <TwoLines>{label}</TwoLines> },
  { header: "Type", from: "sm", cell: ({ type }) => <span className="text-muted capitalize">{type}</span> },
  { header: "Name in the journal", cell: ({ name }) => <code className="wrap-anywhere text-xs">{name}</code> },
  { header: "Actions", align: "actions", cell: (row) => <RenameButton row={row} /> },
];

export function AccountNames() {
  const query = useQuery(useTRPC().admin.reports.accounts.queryOptions());
  return (
    <Section title="Account names" description="Match them to your chart of accounts.">
      <Loaded query={query}>
        {({ accounts }) => (
          <Table
            label="Account names"
            columns={COLUMNS}
            rows={accounts.map((row) => ({ ...row, id: row.bankAccountId ?? row.account }))}
          />
        )}
      </Loaded>
    </Section>
  );
}
