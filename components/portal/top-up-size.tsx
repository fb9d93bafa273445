"use client";

import { AmountField } from "@/components/ui/amount-field";
import { Button } from "@/components/ui/button";
import { useFormatMoney } from "@/components/ui/money";
import { useReader } from "@/components/ui/use-reader";
import { useFormatCredits } from "@/components/wallets/credits";
import { creditsFor, FINE_DECIMALS, parseAmount } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";
import { type Limits, presetsBetween } from "./top-up-limits";

export interface Size {
  unit: "amount" | "credits";
  value: string;
}

interface TopUpSizeProps {
  wallet: WalletView;
  limits: Limits;
  size: Size;
  problem?: string;
  onChange(size: Size): void;
}

/** How much to add: a round figure or any other, in money or in credits. */
export function TopUpSize({ wallet: { currency, purchaseRate }, limits, size, problem, onChange }: TopUpSizeProps) {
  const { locale } = useReader();
  const [format, formatCredits] = [useFormatMoney(), useFormatCredits()];
  const inCredits = size.unit === "credits" && purchaseRate !== null;
  const inUnit = (money: string) =>
    inCredits ? creditsFor(parseAmount(money), parseAmount(purchaseRate)) : parseAmount(money);
  const round = new Intl.NumberFormat(locale, {
    maximumFractionDigits: 0,
    ...(!inCredits && { style: "currency", currency }),
  });
  const choose = (value: string) => onChange({ ...size, value });
  return (
    <div className="flex flex-col gap-2">
      <AmountField
        key={size.unit}
        name={size.unit}
        label={inCredits ? "Credits" : "Amount"}
        value={size.value}
        onChange={choose}
        hint={size.value ? undefined : `From ${format(limits.least, currency)} to ${format(limits.most, currency)}`}
        {...{ currency, problem }}
        {...(inCredits && { decimals: FINE_DECIMALS, unit: { name: "credits", format: formatCredits } })}
      />
      <div className="flex flex-wrap gap-2">
        {presetsBetween(inUnit(limits.least), inUnit(limits.most)).map((preset) => (
          <Button
            key={preset}
            aria-pressed={preset === size.value}
            onClick={() => choose(preset)}
            className="grow tabular-nums aria-pressed:border-accent-ink aria-pressed:bg-accent-soft!"
          >
            {round.format(BigInt(preset))}
          </Button>
        ))}
      </div>
      {purchaseRate && (
        <p className="flex flex-wrap justify-between gap-x-4 text-muted text-sm">
          One credit costs {format(purchaseRate, currency)}.
          <button
            type="button"
            className="link"
            onClick={() => onChange({ unit: inCredits ? "amount" : "credits", value: "" })}
          >
            {inCredits ? "Enter an amount" : "Enter credits"}
          </button>
        </p>
      )}
    </div>
  );
}
