"use client";

import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { paged, useTRPC } from "@/components/api/trpc";
import { useRefreshWhile } from "@/components/api/use-refresh-while";
import { RunList } from "@/components/automation/run-list";
import { Button } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { Money } from "@/components/ui/money";
import { Time } from "@/components/ui/time";
import type { ScheduleView } from "@/server/schedules/view";
import type { WalletView } from "@/server/wallets/view";
import { Company } from "../visit";
import { RuleCard } from "./rule-card";
import { RuleDialog } from "./rule-dialog";
import { useRule } from "./use-rule";

const RUNS_AT_FIRST = 3;

const Schedule = ({ amount, currency, inWords, timeZone, nextRunAt }: ScheduleView) => (
  <li className="px-4 py-3 sm:px-5">
    <p className="font-medium">
      <Money {...{ amount, currency }} /> on a schedule
    </p>
    <p className="text-muted text-sm">
      {inWords} ({timeZone.replaceAll("_", " ")}).{" "}
      {nextRunAt && (
        <>
          Next on <Time value={nextRunAt} />.
        </>
      )}{" "}
      Set up by <Company />.
    </p>
  </li>
);

export function AutoTopUp({ wallet }: { wallet: WalletView }) {
  const { autoTopUp } = useTRPC().portal;
  const setting = useRule(wallet);
  const [editing, setEditing] = useState(false);
  const scope = { walletId: wallet.id };
  const schedules =
    useQuery(autoTopUp.schedules.queryOptions(scope)).data?.items.filter(({ enabled }) => enabled) ?? [];
  const runs = useInfiniteQuery(autoTopUp.runs.infiniteQueryOptions({ ...scope, limit: RUNS_AT_FIRST }, paged));
  useRefreshWhile(setting?.rule?.underWay);

  if (!setting) return null;
  const { rule, limits } = setting;
  if (!rule && !limits.enabled && schedules.length === 0) return null;
  return (
    <Section title="Automatic top-up">
      {rule && <RuleCard {...{ ...setting, wallet, rule }} onEdit={() => setEditing(true)} />}
      {schedules.length > 0 && (
        <Card flush>
          <ul aria-label="Schedules" className="divide-y">
            {schedules.map((schedule) => (
              <Schedule key={schedule.id} {...schedule} />
            ))}
          </ul>
        </Card>
      )}
      {!rule && limits.enabled && (
        <Card className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
          <p className="grow basis-56 text-muted">
            Have your card charged when your balance runs low, within a limit that you choose.
          </p>
          <Button onClick={() => setEditing(true)}>Set it up</Button>
        </Card>
      )}
      {Boolean(runs.data?.pages[0]?.items.length) && (
        <>
          <h3 className="mt-1 font-medium text-muted text-sm">Latest automatic top-ups</h3>
          <RunList query={runs} />
        </>
      )}
      {editing && <RuleDialog {...setting} wallet={wallet} onClose={() => setEditing(false)} />}
    </Section>
  );
}
