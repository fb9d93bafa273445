"use client";

import { type ReactNode, type RefObject, useEffect } from "react";
import { Card } from "@/components/ui/card";
import { KeyHints } from "@/components/ui/key";
import { Day } from "@/components/ui/time";
import type { BankLineView } from "@/server/bank-lines/view";
import { LineAmount, LineBadge, LineWords } from "./words";

const KEYS = { "↑ ↓": "Move", Enter: "Match", "/": "Find a customer", I: "Ignore" };

interface QueueProps {
  ref: RefObject<HTMLDivElement | null>;
  lines: BankLineView[];
  currentId: string;
  onSelect(index: number): void;
  more: ReactNode;
}

export function Queue({ ref, lines, currentId, onSelect, more }: QueueProps) {
  useEffect(() => {
    document.getElementById(`line-${currentId}`)?.scrollIntoView({ block: "nearest" });
  }, [currentId]);
  return (
    <Card flush className="self-start has-focus-visible:border-accent">
      <div
        ref={ref}
        role="listbox"
        tabIndex={0}
        aria-label="Lines to match"
        aria-activedescendant={`line-${currentId}`}
        className="max-h-[40vh] divide-y overflow-y-auto outline-none lg:max-h-[max(20rem,100vh-24rem)]"
      >
        {lines.map((line, index) => (
          // biome-ignore lint/a11y/useFocusableInteractive: the list holds the focus, and names its active option.
          <div
            key={line.id}
            id={`line-${line.id}`}
            role="option"
            aria-selected={line.id === currentId}
            onPointerUp={() => onSelect(index)}
            className="flex cursor-pointer items-center justify-between gap-4 px-4 py-2.5 text-sm hover:bg-canvas aria-selected:bg-accent-soft aria-selected:shadow-[inset_2px_0_var(--color-accent)]"
          >
            <LineWords line={line} badge={(line.suggestion || line.doubt) && <LineBadge line={line} />} />
            <span className="flex flex-col items-end">
              <LineAmount line={line} />
              <Day muted value={line.bookedOn} />
            </span>
          </div>
        ))}
      </div>
      <div className="flex min-h-10 flex-wrap items-center gap-x-4 border-t pr-2 pl-4 text-muted text-xs max-sm:not-has-[button]:hidden">
        <KeyHints keys={KEYS} />
        {more}
      </div>
    </Card>
  );
}
