"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useTRPC } from "@/components/api/trpc";
import { optionsOf, Select } from "@/components/ui/input";
import { PageHeader } from "@/components/ui/page-header";
import { Segmented } from "@/components/ui/segmented";
import { Loaded, Skeleton } from "@/components/ui/states";
import { parseAsCurrency, parseAsOneOf, useFilters } from "@/components/ui/use-filters";
import { NeedsAttention } from "./attention";
import { FlowCard, OutstandingCard } from "./credit-cards";
import { FirstSteps } from "./first-steps";
import { LatestTopUps } from "./latest-top-ups";

const RANGES = { day: "30 days", week: "13 weeks", month: "12 months" };
const MOST_SIDE_BY_SIDE = 4;

function CurrencyChoice({ codes, value, onChange }: { codes: string[]; value: string; onChange(code: string): void }) {
  const options = codes.map((code) => ({ value: code, label: code }));
  if (codes.length < 2) return null;
  if (codes.length <= MOST_SIDE_BY_SIDE) return <Segmented label="Currency" {...{ options, value, onChange }} />;
  return (
    <Select compact aria-label="Currency" {...{ options, value }} onChange={(event) => onChange(event.target.value)} />
  );
}

export function Home() {
  const { values, field } = useFilters({ currency: parseAsCurrency, step: parseAsOneOf(RANGES) });
  const step = values.step ?? "day";
  const query = useQuery(
    useTRPC().admin.reports.overview.queryOptions({ step }, { placeholderData: keepPreviousData }),
  );
  const all = query.data?.currencies ?? [];
  const figures = all.find(({ currency }) => currency === values.currency) ?? all[0];
  const choices = figures && (
    <>
      <CurrencyChoice
        codes={all.map(({ currency }) => currency)}
        value={figures.currency}
        onChange={field("currency").onChange}
      />
      <Segmented<typeof step>
        label="Range of the charts"
        options={optionsOf(RANGES)}
        value={step}
        onChange={field("step").onChange}
      />
    </>
  );
  return (
    <>
      <PageHeader title="Home" actions={choices} />
      <div className="grid gap-6 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="flex min-w-0 flex-col gap-6">
          <Loaded query={query} skeleton={<Skeleton className="h-90 rounded-xl opacity-60" />}>
            {(shown) =>
              figures ? (
                <>
                  <OutstandingCard figures={figures} step={shown.step} />
                  <FlowCard figures={figures} step={shown.step} />
                </>
              ) : (
                <FirstSteps />
              )
            }
          </Loaded>
        </div>
        <div className="flex min-w-0 flex-col gap-6 max-xl:contents">
          <div className={query.data && !figures ? undefined : "max-xl:order-first"}>
            <NeedsAttention />
          </div>
          {figures && <LatestTopUps />}
        </div>
      </div>
    </>
  );
}
