import { ArrowDownToLine, FileText, Landmark, ListOrdered, type LucideIcon, User, Users, Wallet } from "lucide-react";
import type { ReactNode } from "react";
import { DOCUMENT_KINDS } from "@/components/documents/words";
import { navigationFor, type Page } from "@/components/shell/navigation";
import { pathOfDocument } from "@/components/shell/paths";
import { TOP_UP_METHODS } from "@/components/top-ups/words";
import { Stacked } from "@/components/ui/figures";
import { Money } from "@/components/ui/money";
import { Day } from "@/components/ui/time";
import { walletName } from "@/components/wallets/words";
import { LIMITS } from "@/server/kit/limits";
import { TRANSACTION_KINDS } from "@/server/kit/transaction-kinds";
import type { Hit } from "@/server/search/view";

export interface Result {
  id: string;
  group: string;
  icon: LucideIcon;
  href: string;
  title: string;
  note?: string;
  aside?: ReactNode;
}

const wordsOf = (text: string) =>
  text
    .toLowerCase()
    .split(/[\s-]+/)
    .filter(Boolean);

/** The sidebar's pages, or with a search those of them and their parts that have a word starting with each of its. */
export function pagesFor(search: string, sandbox: boolean): Result[] {
  const fits = ({ label, about = "" }: Page) =>
    wordsOf(search).every((sought) =>
      wordsOf(`${label} ${sought.length > 2 ? about : ""}`).some((word) => word.startsWith(sought)),
    );
  return navigationFor(sandbox)
    .flat()
    .flatMap(({ icon, parts = [], ...area }) =>
      [area, ...(search ? parts : [])].filter(fits).map((page) => ({
        ...{ id: `${area.label} ${page.label}`, group: "Pages", icon, href: page.href, title: page.label },
        aside: page !== area && <span className="text-muted">{area.label}</span>,
      })),
    );
}

function pathOfLine({ bankAccountId, waiting, text, at }: Extract<Hit, { kind: "bank_line" }>): string {
  const search = text.slice(0, LIMITS.reference).toWellFormed();
  const filters: Record<string, string> = waiting
    ? { search }
    : { tab: "lines", "lines.search": search, "lines.from": at, "lines.to": at };
  return `/admin/bank/${bankAccountId}?${new URLSearchParams(filters)}`;
}

function lookOf(hit: Hit): [group: string, icon: LucideIcon, title: string, href: string] {
  switch (hit.kind) {
    case "customer":
      return ["Customers", User, hit.customerName ?? "", `/admin/customers/${hit.id}`];
    case "wallet":
      return ["Wallets", Wallet, walletName(hit), `/admin/wallets/${hit.id}`];
    case "top_up":
      return ["Top-ups", ArrowDownToLine, TOP_UP_METHODS[hit.method], `/admin/top-ups/${hit.id}`];
    case "document":
      return [
        "Invoices and documents",
        FileText,
        `${DOCUMENT_KINDS[hit.type]} ${hit.number ?? "draft"}`,
        pathOfDocument({ ...hit, kind: hit.type }),
      ];
    case "transaction":
      return ["History", ListOrdered, TRANSACTION_KINDS[hit.type], `/admin/wallets/${hit.walletId}?line=${hit.id}`];
    case "bank_line":
      return ["Bank lines", Landmark, hit.text || "No text", pathOfLine(hit)];
  }
}

function resultOf(hit: Hit): Result {
  const [group, icon, title, href] = lookOf(hit);
  const whose = hit.kind === "customer" ? hit.email : (hit.customerName ?? ("counterparty" in hit && hit.counterparty));
  const aside = "amount" in hit && (
    <Stacked below={<Day value={hit.at} />}>
      <Money amount={hit.amount} currency={hit.currency} />
    </Stacked>
  );
  return { id: hit.id, group, icon, title, href, aside, note: [whose, hit.why].filter(Boolean).join(" · ") };
}

export function recordsFor(search: string, hits: Hit[]): Result[] {
  const more = hits.filter(({ kind }) => kind === "customer").length === LIMITS.searchHits;
  const href = `/admin/customers?${new URLSearchParams({ search })}`;
  const all = { id: "more", group: "Customers", icon: Users, title: "All customers that match", href };
  return [...hits.map(resultOf), ...(more ? [all] : [])];
}
