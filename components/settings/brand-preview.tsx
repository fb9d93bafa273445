"use client";

import { colorVariables } from "@/components/portal/company-colors";
import { CompanyMark } from "@/components/portal/company-mark";
import { Money } from "@/components/ui/money";
import { NEUTRALS } from "@/server/kit/palette";
import { useSettings } from "./use-settings";

/** A corner of the portal in each theme, with a colour that need not be saved yet. */
export function BrandPreview({ color }: { color: string }) {
  const { company, logo, defaultCurrency } = useSettings();
  return (
    <figure aria-label="Preview of the portal" className="flex min-w-0 flex-col gap-3">
      {(["light", "dark"] as const).map((scheme) => (
        <div
          key={scheme}
          style={{
            ...colorVariables(color, scheme),
            background: NEUTRALS[scheme].surface,
            color: NEUTRALS[scheme].ink,
          }}
          className={`flex flex-col gap-4 rounded-lg border p-4 ${scheme === "dark" ? "scheme-dark" : "scheme-light"}`}
        >
          <CompanyMark name={company.name} logo={logo} />
          <p className="flex flex-wrap items-center gap-x-4 gap-y-2">
            <span className="grow font-semibold text-xl">
              <Money amount="120" currency={defaultCurrency} />
            </span>
            <span className="link text-sm">Contact us</span>
            <span className="rounded-md bg-accent px-3 py-1.5 font-medium text-on-accent text-sm">Top up</span>
          </p>
        </div>
      ))}
    </figure>
  );
}
