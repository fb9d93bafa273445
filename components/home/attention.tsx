"use client";

import { useQuery } from "@tanstack/react-query";
import {
  ChevronRight,
  CircleCheck,
  HandCoins,
  Handshake,
  Landmark,
  type LucideIcon,
  RefreshCwOff,
  ShieldAlert,
  UserCheck,
} from "lucide-react";
import Link from "next/link";
import { type Outputs, useTRPC } from "@/components/api/trpc";
import { Callout } from "@/components/ui/callout";
import { formatCount } from "@/components/ui/count";
import { Panel } from "@/components/ui/panel";
import { Loaded, Skeleton } from "@/components/ui/states";
import { Time } from "@/components/ui/time";

type Attention = Outputs["admin"]["reports"]["attention"];
type Item = Attention["items"][number];

const ITEMS: Record<Item["key"], { icon: LucideIcon; href: string; one: string; many: string }> = {
  approvals: { icon: UserCheck, href: "/admin/approvals", one: "request to approve", many: "requests to approve" },
  bankLines: { icon: Landmark, href: "/admin/bank", one: "bank line to match", many: "bank lines to match" },
  disputes: { icon: ShieldAlert, href: "/admin/owed", one: "open dispute", many: "open disputes" },
  failingRules: {
    icon: RefreshCwOff,
    href: "/admin/automation?failing=true",
    one: "failing automatic top-up",
    many: "failing automatic top-ups",
  },
  oldAdvances: {
    icon: Handshake,
    href: "/admin/top-ups?tab=unsettled",
    one: "advance over 30 days old",
    many: "advances over 30 days old",
  },
  refundsPayable: { icon: HandCoins, href: "/admin/owed", one: "refund to pay out", many: "refunds to pay out" },
};

function Waiting({ item: { key, count } }: { item: Item }) {
  const { icon: Icon, href, one, many } = ITEMS[key];
  return (
    <li>
      <Link
        href={href}
        prefetch={false}
        className="-mx-2 flex items-center gap-3 rounded-lg p-2 text-sm hover:bg-subtle"
      >
        <span className="grid size-8 shrink-0 place-items-center rounded-full bg-warning-soft text-warning">
          <Icon />
        </span>
        <span className="grow">
          <b className="font-semibold tabular-nums">{formatCount(count)}</b> {count === 1 ? one : many}
        </span>
        <ChevronRight className="text-muted" />
      </Link>
    </li>
  );
}

function DailyCheck({ check }: { check: Attention["dailyCheck"] }) {
  if (!check) return <Callout>The daily check of the books has not run yet.</Callout>;
  const { ok, overdue, checkedAt } = check;
  const look = !ok
    ? ({ tone: "danger", title: "The books do not agree" } as const)
    : overdue
      ? ({ tone: "warning", title: "The daily check is overdue" } as const)
      : ({ tone: "positive", title: "The books agree" } as const);
  return (
    <Callout {...look}>
      <p>
        Checked <Time value={checkedAt} />
      </p>
      {look.tone !== "positive" && (
        <Link href="/admin/books?tab=check" className="underline">
          Check them now
        </Link>
      )}
    </Callout>
  );
}

export function NeedsAttention() {
  const query = useQuery(useTRPC().admin.reports.attention.queryOptions());
  return (
    <Panel title="Needs attention">
      <Loaded query={query} skeleton={<Skeleton className="h-28 opacity-60" />}>
        {({ items, dailyCheck }) => (
          <>
            {items.length > 0 ? (
              <ul>
                {items.map((item) => (
                  <Waiting key={item.key} item={item} />
                ))}
              </ul>
            ) : (
              <p className="flex items-center gap-2 text-muted text-sm">
                <CircleCheck /> Nothing is waiting for you.
              </p>
            )}
            <DailyCheck check={dailyCheck} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
