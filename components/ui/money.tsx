"use client";

import clsx from "clsx";
import { ArrowRight } from "lucide-react";
import { displayMoney } from "@/server/kit/currency";
import { formatAmount, parseAmount } from "@/server/kit/money";
import { useReader } from "./use-reader";

/** For an amount inside a sentence or on a button: `Add ${format("250", "EUR")}`. */
export function useFormatMoney() {
  const { locale } = useReader();
  return (amount: string, currency: string) => displayMoney(amount, currency, locale);
}

interface MoneyProps {
  amount: string;
  currency: string;
  /** For a movement: money in gets a plus and turns green. */
  signed?: boolean;
  className?: string;
}

export function Money({ amount, currency, signed, className }: MoneyProps) {
  const text = useFormatMoney()(amount, currency).replace("-", "−");
  const gain = signed && parseAmount(amount) > 0n;
  return (
    <span
      suppressHydrationWarning
      className={clsx("whitespace-nowrap text-right tabular-nums", gain && "text-positive", className)}
    >
      {gain ? `+${text}` : text}
    </span>
  );
}

interface BalanceChangeProps {
  currency: string;
  balance: string;
  /** An `AmountField`'s value will do: while it is "", the balance after is left open. */
  amount: string;
  direction: "in" | "out";
  label?: string;
  /** When the balance changes, if not as the button is pressed: "once paid". */
  when?: string;
}

/** The balance before and after, for a dialog that moves money. */
export function BalanceChange({
  currency,
  balance,
  amount,
  direction,
  label = "Balance",
  when = "after",
}: BalanceChangeProps) {
  const after = amount ? parseAmount(balance) + parseAmount(amount) * (direction === "in" ? 1n : -1n) : undefined;
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 rounded-lg bg-subtle px-4 py-3">
      <p className="flex flex-col items-start">
        <span className="text-muted text-xs">{label} now</span>
        <Money amount={balance} currency={currency} className="text-lg" />
      </p>
      <ArrowRight className="text-muted" />
      <p className="ml-auto flex flex-col items-end min-[22rem]:ml-0">
        <span className="text-muted text-xs">
          {label} {when}
        </span>
        {after === undefined ? (
          <span className="text-lg text-muted">–</span>
        ) : (
          <Money
            amount={formatAmount(after)}
            currency={currency}
            className={clsx("font-semibold text-lg", after < 0n && "text-danger")}
          />
        )}
      </p>
    </div>
  );
}
