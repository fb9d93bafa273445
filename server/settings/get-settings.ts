import { sql } from "drizzle-orm";
import { z } from "zod";
import { type Context, type Moment, momentOf } from "@/server/context/context";
import { authorize } from "@/server/kit/actor";
import { wireAmount } from "@/server/kit/currency";
import { out } from "@/server/kit/fields";
import { runtime } from "@/server/kit/runtime";
import { logoView, readLogo } from "./logo/load";
import { portalLimitsOf } from "./portal-limits";

const optionalText = z.string().nullable();

export const settingsView = z
  .object({
    payments: z.enum(["sandbox", "stripe", "none"]),
    now: out.time.describe("The product's clock, which a sandbox can move forward."),
    company: z.object({ name: z.string(), email: optionalText, address: optionalText, taxId: optionalText }),
    brandColor: optionalText,
    logo: logoView.nullable(),
    locale: optionalText,
    timeZone: z.string(),
    defaultCurrency: out.currency,
    freeTopUps: z.boolean(),
    portalTopUps: z.boolean(),
    autoTopUps: z.boolean(),
    autoDebit: z.boolean(),
    subWalletFunding: z.boolean(),
    approvalThresholds: z
      .record(z.string(), out.amount)
      .describe("By currency: above this, what staff give, record or revert waits for a second member."),
    portalLimits: z
      .record(z.string(), z.object({ perPayment: out.amount, maxBalance: out.amount }))
      .describe("For every currency that is in use or has limits of its own."),
  })
  .meta({ id: "Settings" });

export type SettingsView = z.output<typeof settingsView>;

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

export async function getSettings(ctx: Context): Promise<SettingsView> {
  authorize(ctx.actor, "read");
  return viewSettings(await momentOf(ctx));
}
