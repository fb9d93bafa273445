"use client";

import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { Money, useFormatMoney } from "@/components/ui/money";
import { useFormatCredits } from "@/components/wallets/credits";
import { WalletBadge, walletName } from "@/components/wallets/words";
import { decimalsOf } from "@/server/kit/currency";
import { parseAmount } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";
import { Company } from "./visit";

function runwayOf({ runwayDays: days, available, status }: WalletView): string | undefined {
  if (days === null || days > 365 || status !== "active" || parseAmount(available) === 0n) return undefined;
  return days === 0 ? "Less than a day" : `About ${days} ${days === 1 ? "day" : "days"}`;
}

/** Only what says more than the balance does. */
function Details({ wallet }: { wallet: WalletView }) {
  const { currency, held, free, available, creditsAvailable, projectedBalance } = wallet;
  const formatCredits = useFormatCredits();
  const money = (amount: string) => <Money amount={amount} currency={currency} />;
  const facts = Object.entries({
    "Available to spend":
      parseAmount(held) > 0n && (creditsAvailable ? formatCredits(creditsAvailable) : money(available)),
    "Free credit included": parseAmount(free) > 0n && money(free),
    "After upcoming invoices": projectedBalance !== available && money(projectedBalance),
    "Lasts at your recent pace": runwayOf(wallet),
  }).filter(([, value]) => value);
  if (facts.length === 0) return null;
  return (
    <dl className="flex flex-col gap-x-8 gap-y-2 border-t pt-4 sm:flex-row sm:flex-wrap">
      {facts.map(([label, value]) => (
        <div key={label} className="flex flex-wrap items-baseline justify-between gap-x-4 sm:flex-col sm:items-start">
          <dt className="text-muted text-sm">{label}</dt>
          <dd className="font-medium">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Notices({ wallet: { status, debt, currency, funds } }: { wallet: WalletView }) {
  const format = useFormatMoney();
  return (
    <>
      {status === "frozen" && (
        <Callout tone="warning" title="This wallet is frozen">
          It cannot be spent or topped up for now. Contact <Company /> to use it again.
        </Callout>
      )}
      {status === "closed" && (
        <Callout title="This wallet is closed">
          Its history stays here. Ask <Company /> about any money that is due back to you.
        </Callout>
      )}
      {parseAmount(debt) > 0n && (
        <Callout tone="warning" title={`You owe ${format(debt, currency)}`}>
          A payment was refunded or disputed after its credit was spent.
          {status === "active" && " Your next top-up pays this first."}
        </Callout>
      )}
      {funds === "shared" && <Callout>This wallet spends your main wallet's balance, so top up that one.</Callout>}
    </>
  );
}

/** Digits below the minor unit are kept, but set small, so that the eye finds the cents. */
function FineMoney({ text, amount, currency }: { text: string; amount: string; currency: string }) {
  const fine = amount.split(".")[1]?.slice(decimalsOf(currency));
  const at = fine ? text.lastIndexOf(fine) : -1;
  if (!fine || at < 0) return text;
  return (
    <>
      {text.slice(0, at)}
      <span className="font-medium text-muted text-xl">{fine}</span>
      {text.slice(at + fine.length)}
    </>
  );
}

export function Balance({ wallet, action }: { wallet: WalletView; action: ReactNode }) {
  const [formatMoney, formatCredits] = [useFormatMoney(), useFormatCredits()];
  const { balance, creditBalance, currency } = wallet;
  const money = formatMoney(balance, currency);
  const figure = creditBalance ? formatCredits(creditBalance) : money;
  return (
    <section aria-label="Balance">
      <Card className="flex flex-col gap-4 sm:p-6">
        <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-4">
          <div className="flex min-w-0 flex-col gap-1">
            <div className="flex items-center gap-2">
              <h1 className="min-w-0 text-muted">{wallet.name || wallet.parentId ? walletName(wallet) : "Balance"}</h1>
              <WalletBadge status={wallet.status} />
            </div>
            <p className={`font-semibold tabular-nums ${figure.length > 14 ? "text-2xl sm:text-3xl" : "text-3xl"}`}>
              {creditBalance ? figure : <FineMoney text={money} amount={balance} currency={currency} />}
            </p>
            {creditBalance && <p className="text-muted">Worth {money}</p>}
          </div>
          {action}
        </div>
        <Notices wallet={wallet} />
        <Details wallet={wallet} />
      </Card>
    </section>
  );
}
