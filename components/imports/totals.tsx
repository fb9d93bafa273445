"use client";

import { formatCount } from "@/components/ui/count";
import { Stat } from "@/components/ui/facts";
import { isZero } from "@/components/ui/figures";
import { Money } from "@/components/ui/money";
import type { ImportView } from "@/server/imports/view";

export function Totals({ label, rows, totals }: Pick<ImportView, "rows" | "totals"> & { label: string }) {
  return (
    <div className="flex flex-wrap gap-x-10 gap-y-3">
      <Stat label={label}>{formatCount(rows)}</Stat>
      {totals.flatMap(({ currency, paid, free }) =>
        Object.entries({ Paid: paid, Free: free })
          .filter(([, amount]) => !isZero(amount))
          .map(([kind, amount]) => (
            <Stat key={kind + currency} label={`${kind}, ${currency}`}>
              <Money amount={amount} currency={currency} />
            </Stat>
          )),
      )}
    </div>
  );
}
