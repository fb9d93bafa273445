"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { useTRPC } from "@/components/api/trpc";
import { CustomerLink } from "@/components/customers/customer-link";
import { TopUpEffect } from "@/components/top-ups/top-up-effect";
import { localize } from "@/components/ui/localize";
import type { BankLineView, Suggestion } from "@/server/bank-lines/view";

/** The wallet that a match would top up, if any, and what it would get at its rates: "" while that is not known. */
export function useCredited({ amount }: BankLineView, choice: Suggestion | null) {
  const { wallets, topUps } = useTRPC().admin;
  const walletId = choice?.action === "top_up" ? choice.walletId : null;
  const wallet = useQuery(wallets.get.queryOptions(walletId ? { walletId } : skipToken)).data;
  const quote = useQuery(
    topUps.quote.queryOptions(wallet?.creditRate ? { walletId: wallet.id, amount } : skipToken),
  ).data;
  return { walletId, wallet, quote, credited: wallet?.creditRate ? (quote?.credited ?? "") : amount };
}

/** What a match would do, and why it is proposed. */
export function Proposal({ line, choice }: { line: BankLineView; choice: Suggestion }) {
  const { walletId, wallet, quote, credited } = useCredited(line, choice);
  return (
    <div className="flex flex-col gap-3">
      <div>
        <p className="font-medium">
          {choice.title} · <CustomerLink {...choice} />
        </p>
        <p className="text-muted text-sm">
          {localize(choice.reason)} {choice.action === "link" && "Linking credits nothing."}
        </p>
      </div>
      {walletId && (
        <div className="flex min-h-16 flex-col gap-3">
          {wallet && <TopUpEffect method="offline" {...{ wallet, credited, quote }} />}
        </div>
      )}
    </div>
  );
}
