"use client";

import { CurrencyFilter } from "@/components/settings/currency-filter";
import { Card, Section } from "@/components/ui/card";
import { parseAsCurrency, useFilters } from "@/components/ui/use-filters";
import { AccountNames } from "./account-names";
import { DownloadLink } from "./download-link";
import { PeriodPicker } from "./period-picker";
import { asInput, backwards, linkTo } from "./periods";
import { usePeriod } from "./use-period";

export function Journal() {
  const period = usePeriod();
  const filters = useFilters({ currency: parseAsCurrency });
  const link = (format: string) => ({
    href: linkTo("/admin/downloads/journal", { format, ...asInput(period.value), ...filters.values }),
    disabledReason: backwards(period.value),
  });
  return (
    <div className="flex flex-col gap-7">
      <Section title="Export the journal" description="Every posting of the period, as a debit and a credit.">
        <Card className="flex flex-wrap justify-between gap-3">
          <div className="flex flex-wrap gap-2">
            <PeriodPicker {...period} />
            <CurrencyFilter {...filters.field("currency")} />
          </div>
          <div className="flex gap-2">
            <DownloadLink {...link("hledger")}>hledger</DownloadLink>
            <DownloadLink {...link("csv")} variant="primary">
              CSV
            </DownloadLink>
          </div>
        </Card>
      </Section>
      <AccountNames />
    </div>
  );
}
