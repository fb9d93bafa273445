"use client";

import { useQuery } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import Link from "next/link";
import { type Outputs, useTRPC } from "@/components/api/trpc";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Card, Section } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy";
import { Loaded, Skeleton } from "@/components/ui/states";

const CHECKED = [
  "Each wallet's paid, free and held credit equals that of its lots.",
  "Each lot and each transaction equals its postings.",
  "Each history runs without a gap, and comes to the wallet's balance.",
  "Open holds account for all held credit.",
  "Each completed top-up was credited exactly once.",
  "Document numbers have no gaps.",
  "The day totals behind the reports equal the postings.",
];

function Problems({ problems }: Outputs["admin"]["audit"]["explainBooks"]) {
  const report = <CopyButton labelled what="report" value={problems.map(({ withIds }) => withIds).join("\n")} />;
  return (
    <Callout tone="danger" title="The books do not agree" action={report}>
      Copy the report, which has the ids too, and send it to whoever runs Coffer for you.
      <ul className="mt-2 flex list-disc flex-col gap-1 pl-4">
        {problems.map(({ sentence, withIds, customerId, walletId }) => (
          <li key={withIds}>
            {sentence}{" "}
            {customerId && (
              <Link
                href={walletId ? `/admin/wallets/${walletId}` : `/admin/customers/${customerId}`}
                prefetch={false}
                className="link"
              >
                See the {walletId ? "wallet" : "customer"}
              </Link>
            )}
          </li>
        ))}
      </ul>
    </Callout>
  );
}

export function BooksCheck() {
  // It reads the whole ledger, so it runs only on arrival and when asked.
  const check = useQuery(
    useTRPC().admin.audit.explainBooks.queryOptions(undefined, { gcTime: 0, refetchOnWindowFocus: false }),
  );
  return (
    <Section
      title="Check of the books"
      description="Every balance is worked out again from the records under it. This changes nothing, and also runs by itself once a day."
      actions={
        <Button pending={check.isFetching} onClick={() => check.refetch()}>
          <RefreshCw /> Check again
        </Button>
      }
    >
      <Card className="flex flex-col gap-4">
        <Loaded
          query={{ data: check.error ? undefined : check.data, error: check.error, refetch: check.refetch }}
          skeleton={<Skeleton className="h-15" />}
        >
          {({ problems }) =>
            problems.length === 0 ? (
              <Callout tone="positive" title="The books agree">
                No problem was found.
              </Callout>
            ) : (
              <Problems problems={problems} />
            )
          }
        </Loaded>
        <div className="text-sm">
          <h3 className="font-medium">What is checked</h3>
          <ul className="mt-1 flex list-disc flex-col gap-1 pl-4 text-muted">
            {CHECKED.map((rule) => (
              <li key={rule}>{rule}</li>
            ))}
          </ul>
        </div>
      </Card>
    </Section>
  );
}
