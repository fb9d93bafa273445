"use client";

import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { FormDialog } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import { useFormatMoney } from "@/components/ui/money";
import { type Closable, closing } from "@/components/ui/use-dialogs";
import type { DocumentView } from "@/server/documents/view";

function IssueDialog({ document: { id, total, currency }, onClose }: { document: DocumentView } & Closable) {
  const issue = useMoneyMutation(
    useTRPC().admin.documents.issue.mutationOptions(closing(onClose, "Credit note issued")),
  );
  return (
    <FormDialog
      title={`Issue the credit note for ${useFormatMoney()(total, currency)}?`}
      description="It takes the next number and today's date, and the customer can then see it. The balance does not change."
      action="Issue credit note"
      mutation={issue}
      onSubmit={() => issue.mutate({ documentId: id })}
      onClose={onClose}
    />
  );
}

/** Shows only for a draft credit note. A draft invoice is finalized on its own page. */
export function IssueButton({ document }: { document: DocumentView }) {
  const refusal = usePermissions().whyNot("money");
  return (
    <DialogButton
      size="sm"
      hidden={document.status !== "draft" || document.kind === "invoice"}
      disabledReason={refusal}
      dialog={(onClose) => <IssueDialog {...{ document, onClose }} />}
    >
      Issue
    </DialogButton>
  );
}
