"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import dynamic from "next/dynamic";
import { useState } from "react";
import { useTRPC } from "@/components/api/trpc";
import { useRefreshWhile } from "@/components/api/use-refresh-while";
import { Card } from "@/components/ui/card";
import { Stat } from "@/components/ui/facts";
import { isZero } from "@/components/ui/figures";
import { optionsOf } from "@/components/ui/input";
import { Money, useFormatMoney } from "@/components/ui/money";
import { Segmented } from "@/components/ui/segmented";
import { Loaded, Skeleton } from "@/components/ui/states";
import { decimalsOf } from "@/server/kit/currency";
import { formatAmount, parseAmount, roundUp } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";
import { Credits } from "./credits";
import { Runway } from "./runway";

const PLACEHOLDER = <Skeleton className="absolute inset-0 opacity-40" />;

const BalanceChart = dynamic(() => import("./balance-chart").then((chart) => chart.BalanceChart), {
  ssr: false,
  loading: () => PLACEHOLDER,
});

const FLAT = (
  <p className="absolute inset-0 grid place-items-center rounded-lg border border-dashed text-muted text-sm">
    No balance in this period
  </p>
);

const RANGES = optionsOf({ "30": "30 days", "90": "90 days", "365": "Year" });

export function BalanceCard({ wallet }: { wallet: WalletView }) {
  const { id, currency, balance, creditBalance, available, held, projectedBalance, dailySpend } = wallet;
  const format = useFormatMoney();
  const [range, setRange] = useState("30");
  const { wallets, autoTopUp } = useTRPC().admin;
  useRefreshWhile(useQuery(autoTopUp.list.queryOptions({ walletId: id })).data?.items[0]?.underWay);
  const history = useQuery(
    wallets.balanceHistory.queryOptions({ walletId: id, days: Number(range) }, { placeholderData: keepPreviousData }),
  );
  const daily = formatAmount(roundUp(parseAmount(dailySpend), decimalsOf(currency)));
  return (
    <Card className="flex flex-col gap-5">
      <div className="flex flex-wrap items-start justify-between gap-3">
        <Stat large label="Balance" note={creditBalance && <Credits credits={creditBalance} />}>
          <Money amount={balance} currency={currency} />
        </Stat>
        <Segmented label="Range of the chart" options={RANGES} value={range} onChange={setRange} />
      </div>
      <div className="relative min-h-52 grow">
        <Loaded query={history} skeleton={PLACEHOLDER}>
          {({ days }) =>
            days.every((day) => isZero(day.balance)) ? (
              FLAT
            ) : (
              <BalanceChart key={days.length} wallet={wallet} days={days} />
            )
          }
        </Loaded>
      </div>
      <div className="flex flex-wrap gap-x-8 gap-y-4 border-t pt-4 *:grow">
        <Stat label="Available" note={isZero(held) ? "Nothing on hold" : `${format(held, currency)} on hold`}>
          <Money amount={available} currency={currency} />
        </Stat>
        <Stat label="Projected balance" note="After open and draft invoices">
          <Money
            amount={projectedBalance}
            currency={currency}
            className={parseAmount(projectedBalance) < 0n ? "text-danger" : undefined}
          />
        </Stat>
        <Stat label="Runway" note={isZero(daily) ? "No recent spending" : `At ${format(daily, currency)} a day`}>
          <Runway wallet={wallet} />
        </Stat>
      </div>
    </Card>
  );
}
