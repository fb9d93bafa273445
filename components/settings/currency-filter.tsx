"use client";

import { SelectFilter } from "@/components/ui/filters";
import type { BoundFilter } from "@/components/ui/use-filters";
import { useSettings } from "./use-settings";

/** Offers the currencies that are in use, and so shows only where there are several. */
export function CurrencyFilter(filter: BoundFilter<string>) {
  const options = Object.keys(useSettings().portalLimits).map((value) => ({ value, label: value }));
  return options.length > 1 && <SelectFilter label="Currency" options={options} {...filter} />;
}
