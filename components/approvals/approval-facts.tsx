import Link from "next/link";
import { CustomerLink } from "@/components/customers/customer-link";
import { TOP_UP_REASONS } from "@/components/top-ups/words";
import { DescriptionList } from "@/components/ui/facts";
import { localize } from "@/components/ui/localize";
import { Panel } from "@/components/ui/panel";
import { Day, Time } from "@/components/ui/time";
import type { ApprovalView } from "@/server/approvals/view";

const REASONS: Record<string, string> = TOP_UP_REASONS;

const linkTo = (list: string, id: string | null, words: string) =>
  id && (
    <Link href={`/admin/${list}/${id}`} className="link">
      {words}
    </Link>
  );

export function ApprovalFacts({ approval }: { approval: ApprovalView }) {
  const { kind, customerId, customerName, terms, requestedBy, createdAt } = approval;
  const day = terms.receivedOn ?? terms.paidOn;
  return (
    <Panel title="Details">
      <DescriptionList
        items={{
          Customer: customerId && customerName && <CustomerLink {...{ customerId, customerName }} />,
          Wallet: linkTo("wallets", approval.walletId, approval.walletName ?? `${approval.currency} wallet`),
          "Top-up": linkTo("top-ups", approval.topUpId, "See the top-up"),
          Invoice: linkTo("invoices", approval.invoiceId, "See the invoice"),
          Import: linkTo("imports", approval.importId, "See the file's rows"),
          Reason: terms.reason && (kind === "top_up" ? REASONS[terms.reason] : terms.reason),
          Description: terms.description,
          Expires: terms.expiresAt && <Time value={terms.expiresAt} />,
          Priority: terms.priority,
          "Bank account": terms.bankAccountName,
          "Received on": day && <Day value={day} />,
          "Bank line": terms.bankLine && localize(terms.bankLine),
          Reference: terms.reference,
          "Internal comment": terms.comment,
          "Asked by": requestedBy.name,
          Asked: <Time value={createdAt} />,
        }}
      />
    </Panel>
  );
}
