import { sql } from "drizzle-orm";
import type { Moment } from "@/server/context/context";
import { wireAmount } from "@/server/kit/currency";
import { runtime } from "@/server/kit/runtime";
import { readLogo } from "./logo/load";
import { portalLimitsOf } from "./portal-limits";
import type { SettingsView } from "./view";

// Steps from one currency to the next along the index, where `select distinct` would read every wallet.
const CURRENCIES_IN_USE = sql`with recursive found (currency) as (
  select min(currency) from wallets
  union all select (select min(currency) from wallets where currency > found.currency) from found where currency is not null
) select currency from found where currency is not null`;

export async function viewSettings({ db, now, settings }: Moment): Promise<SettingsView> {
  const inUse = await db.execute<{ currency: string }>(CURRENCIES_IN_USE);
  const currencies = [
    settings.defaultCurrency,
    ...Object.keys(settings.portalLimits),
    ...inUse.map((row) => row.currency),
  ];
  const portalLimits = currencies.sort().map((currency) => {
    const { perPayment, maxBalance } = portalLimitsOf(settings, currency);
    return [currency, { perPayment: wireAmount(perPayment, currency), maxBalance: wireAmount(maxBalance, currency) }];
  });
  const { company, timeZone, defaultCurrency, freeTopUps, portalTopUps, autoTopUps, autoDebit } = settings;
  return {
    approvalThresholds: settings.approvalThresholds,
    ...{ payments: runtime().payments, now: now.toISOString(), company, timeZone, defaultCurrency },
    ...{ brandColor: settings.brandColor, logo: await readLogo(db), locale: settings.locale },
    subWalletFunding: settings.subWalletFunding,
    ...{ freeTopUps, portalTopUps, autoTopUps, autoDebit, portalLimits: Object.fromEntries(portalLimits) },
  };
}
