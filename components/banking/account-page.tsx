"use client";

import { useQuery } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { useState } from "react";
import { uuidv7 } from "uuidv7";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { Desk } from "@/components/bank-lines/desk";
import { LineList } from "@/components/bank-lines/line-list";
import { spacedIban } from "@/components/settings/bank-account-dialog";
import { ImportList } from "@/components/statements/import-list";
import { ImportPreview } from "@/components/statements/import-preview";
import { Badge } from "@/components/ui/badge";
import { formatCount } from "@/components/ui/count";
import { FileButton, FileDrop } from "@/components/ui/file-drop";
import { PageHeader } from "@/components/ui/page-header";
import { RECORD_SKELETON } from "@/components/ui/panel";
import { Loaded } from "@/components/ui/states";
import { Tabs } from "@/components/ui/tabs";
import type { BankAccountView } from "@/server/banking/view";

function Account({ account }: { account: BankAccountView }) {
  const { id, name, currency, iban, archived } = account;
  const [chosen, setChosen] = useState<{ file: File; fileId: string }>();
  const refusal = usePermissions().whyNot("money") ?? (archived ? "This account is archived." : undefined);
  const waiting = useQuery(useTRPC().admin.bankLines.waiting.queryOptions()).data?.accounts.find(
    (each) => each.bankAccountId === id,
  );
  const choose = (file: File) => setChosen({ file, fileId: uuidv7() });
  const tabs = [
    {
      value: "match",
      label: waiting ? `To match (${formatCount(waiting.count)})` : "To match",
      content: <Desk account={account} />,
    },
    { value: "lines", label: "All lines", content: <LineList bankAccountId={id} /> },
    { value: "statements", label: "Statements", content: <ImportList bankAccountId={id} /> },
  ];
  return (
    <>
      <PageHeader
        title={name}
        breadcrumbs={[{ href: "/admin/bank", label: "Bank" }]}
        badge={archived && <Badge>Archived</Badge>}
        description={[currency, spacedIban(iban)].filter(Boolean).join(" · ")}
        actions={
          <FileButton variant={chosen || waiting ? "secondary" : "primary"} disabledReason={refusal} onFile={choose}>
            <FileUp /> {chosen ? "Choose another file" : "Import a statement"}
          </FileButton>
        }
      />
      {!refusal && <FileDrop onFile={choose}>{`Drop a statement of ${name}`}</FileDrop>}
      {chosen ? (
        <ImportPreview key={chosen.fileId} account={account} {...chosen} onClose={() => setChosen(undefined)} />
      ) : (
        <Tabs label="Bank account" tabs={tabs} />
      )}
    </>
  );
}

export function AccountPage({ bankAccountId }: { bankAccountId: string }) {
  const query = useQuery(useTRPC().admin.bankAccounts.get.queryOptions({ bankAccountId }));
  return (
    <Loaded query={query} skeleton={RECORD_SKELETON}>
      {(account) => <Account account={account} />}
    </Loaded>
  );
}
