import clsx from "clsx";
import type { ReactNode } from "react";

interface CardProps {
  /** No padding, for rows that run from edge to edge. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({ flush, className, children }: CardProps) {
  return (
    <div className={clsx("min-w-0 rounded-xl border bg-surface", flush ? "overflow-hidden" : "p-4 sm:p-5", className)}>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A titled part of a page, around a card or a table. */
export function Section({ title, description, actions, children }: SectionProps) {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-3">
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <div className={clsx("min-w-0 grow", description ? "basis-64" : "basis-40")}>
          <h2 className="font-semibold text-lg">{title}</h2>
          {description && <p className="max-w-prose text-muted text-sm">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
