"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useTRPC } from "@/components/api/trpc";
import { TOP_UP_METHODS } from "@/components/top-ups/words";
import { ButtonLink } from "@/components/ui/button";
import { Money } from "@/components/ui/money";
import { Panel } from "@/components/ui/panel";
import { Loaded, Skeleton } from "@/components/ui/states";
import { Day } from "@/components/ui/time";

const SHOWN = 6;

export function LatestTopUps() {
  const query = useQuery(useTRPC().admin.topUps.list.queryOptions({ status: "completed", limit: SHOWN }));
  const all = (
    <ButtonLink size="sm" variant="ghost" prefetch={false} href="/admin/top-ups">
      See all
    </ButtonLink>
  );
  return (
    <Panel title="Latest top-ups" action={all}>
      <Loaded query={query} skeleton={<Skeleton className="h-72 opacity-60" />}>
        {({ items }) => (
          <ul className="text-sm">
            {items.map(({ id, customerName, method, createdAt, amount, currency }) => (
              <li key={id}>
                <Link
                  href={`/admin/top-ups/${id}`}
                  prefetch={false}
                  className="-mx-2 flex gap-3 rounded-lg p-2 hover:bg-subtle"
                >
                  <span className="flex min-w-0 grow flex-col">
                    <span className="truncate font-medium">{customerName}</span>
                    <span className="text-muted text-xs">
                      {TOP_UP_METHODS[method]} · <Day value={createdAt} />
                    </span>
                  </span>
                  <Money amount={amount} currency={currency} />
                </Link>
              </li>
            ))}
            {items.length === 0 && <li className="text-muted">None stands completed.</li>}
          </ul>
        )}
      </Loaded>
    </Panel>
  );
}
