"use client";

import { useQuery } from "@tanstack/react-query";
import { type Outputs, useTRPC } from "@/components/api/trpc";
import { Figures, unlessZero } from "@/components/ui/figures";
import { BalanceChange } from "@/components/ui/money";
import { useFormatCredits } from "@/components/wallets/credits";
import { decimalsOf } from "@/server/kit/currency";
import { formatAmount, least, parseAmount, roundDown } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";
import type { Way } from "./ways";

interface TopUpEffectProps {
  wallet: WalletView;
  method: Way;
  /** What it credits, or "" while that is not known. */
  credited: string;
  quote?: Outputs["admin"]["topUps"]["quote"];
}

/** What a top-up would do to the balance, with any bonus, fee, debt or open invoice on the way. */
export function TopUpEffect({ wallet, method, credited, quote }: TopUpEffectProps) {
  const { id: walletId, currency, balance, available, debt } = wallet;
  const awaiting = useQuery(useTRPC().admin.invoices.awaitingWallet.queryOptions({ walletId })).data;
  const formatCredits = useFormatCredits();
  const worth = parseAmount(credited || "0");
  const repaid = method === "free" ? 0n : least(parseAmount(debt), worth - parseAmount(quote?.bonus ?? "0"));
  const payable = credited ? roundDown(parseAmount(available) + worth - repaid, decimalsOf(currency)) : 0n;
  const invoiced = least(parseAmount(awaiting?.amount ?? "0"), payable);
  return (
    <>
      {quote?.credits && (
        <Figures
          totalled
          currency={currency}
          amounts={{
            Price: quote.amount,
            "Bonus, as free credit": unlessZero(quote.bonus),
            Fee: unlessZero(`-${quote.fee}`),
            [`Credited: ${formatCredits(quote.credits)}`]: quote.credited,
          }}
        />
      )}
      <Figures
        currency={currency}
        amounts={{
          "Repays debt first": unlessZero(formatAmount(-repaid)),
          "Pays open invoices": unlessZero(formatAmount(-invoiced)),
        }}
      />
      <BalanceChange
        currency={currency}
        balance={balance}
        amount={credited && awaiting ? formatAmount(worth - repaid - invoiced) : ""}
        when={method === "invoice" ? "once paid" : undefined}
        direction="in"
      />
    </>
  );
}
