import clsx from "clsx";
import type { ReactNode } from "react";
import { BrandMark } from "./brand-mark";

interface LoneCardProps {
  /** A name, or a mark to show in its place. */
  brand?: ReactNode;
  title: string;
  description?: ReactNode;
  wide?: boolean;
  footer?: ReactNode;
  children?: ReactNode;
}

/** A whole page with one thing on it, such as signing in or an expired link. */
export function LoneCard({ brand, title, description, wide, footer, children }: LoneCardProps) {
  return (
    <main
      className={clsx(
        "mx-auto flex w-full flex-col gap-6 px-4 py-10",
        wide ? "max-w-[38rem] sm:py-14" : "max-w-[27rem] sm:pt-[14vh]",
      )}
    >
      {brand && (
        <div className="flex justify-center text-lg">
          {typeof brand === "string" ? <BrandMark name={brand} /> : brand}
        </div>
      )}
      <div className="flex flex-col gap-6 rounded-2xl border bg-surface p-5 shadow-control sm:p-8">
        <div>
          <h1 className="font-semibold text-xl">{title}</h1>
          {description && <p className="mt-1.5 text-muted">{description}</p>}
        </div>
        {children}
      </div>
      {footer && <p className="text-balance text-center text-muted text-sm">{footer}</p>}
    </main>
  );
}
