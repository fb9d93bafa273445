import { z } from "zod";
import { type PortalLimits, settings } from "@/db/schema/settings";
import { audit } from "@/server/context/audit";
import type { Context, Settings } from "@/server/context/context";
import { transact } from "@/server/context/transact";
import { authorize } from "@/server/kit/actor";
import { displayMoney, wireAmount } from "@/server/kit/currency";
import {
  amount,
  amountOrZero,
  currency,
  email,
  line,
  locale,
  requireMinorUnits,
  text,
  timeZone,
} from "@/server/kit/fields";
import { LIMITS } from "@/server/kit/limits";
import { DEFAULT_COLOR, isColor } from "@/server/kit/palette";
import { required } from "@/server/kit/refusal";
import { FEATURES } from "./features";
import { viewSettings } from "./read";
import type { SettingsView } from "./view";

export const companyInput = z.strictObject({
  name: line(LIMITS.name),
  email: email.nullish(),
  address: text(LIMITS.address).nullish(),
  taxId: line(LIMITS.name).nullish(),
});

const NOT_A_COLOR = `Must be a colour such as "${DEFAULT_COLOR}".`;

export const updateSettingsInput = z.strictObject({
  company: companyInput.partial().optional(),
  brandColor: z
    .string(NOT_A_COLOR)
    .refine(isColor, NOT_A_COLOR)
    .toLowerCase()
    .meta({ example: DEFAULT_COLOR })
    .nullish()
    .describe("For the portal, mail and PDFs. `null` is Coffer's own."),
  locale: locale
    .nullish()
    .describe("For the mail and PDFs of customers who have none. `null` is international English."),
  timeZone: timeZone.optional(),
  defaultCurrency: currency.optional(),
  freeTopUps: z.boolean().optional(),
  portalTopUps: z.boolean().optional(),
  autoTopUps: z.boolean().optional(),
  autoDebit: z.boolean().optional(),
  subWalletFunding: z.boolean().optional(),
  approvalThresholds: z
    .record(currency, amountOrZero.nullable())
    .optional()
    .describe("Only the currencies named change. `null` switches approvals off for one."),
  portalLimits: z
    .record(currency, z.strictObject({ perPayment: amount, maxBalance: amount }).nullable())
    .optional()
    .describe("Only the currencies named change. `null` puts one back to its defaults."),
});

type Input = z.output<typeof updateSettingsInput>;

function mergeLimits(current: PortalLimits, changes: Input["portalLimits"] = {}): PortalLimits {
  const merged = { ...current };
  for (const [code, limits] of Object.entries(changes)) {
    delete merged[code];
    if (!limits) continue;
    requireMinorUnits(limits.perPayment, code, `portalLimits.${code}.perPayment`);
    requireMinorUnits(limits.maxBalance, code, `portalLimits.${code}.maxBalance`);
    merged[code] = { perPayment: wireAmount(limits.perPayment, code), maxBalance: wireAmount(limits.maxBalance, code) };
  }
  return merged;
}

function mergeThresholds(current: Settings["approvalThresholds"], changes: Input["approvalThresholds"] = {}) {
  const merged = { ...current };
  for (const [code, threshold] of Object.entries(changes)) {
    delete merged[code];
    if (threshold === null) continue;
    requireMinorUnits(threshold, code, `approvalThresholds.${code}`);
    merged[code] = wireAmount(threshold, code);
  }
  return merged;
}

function describeChanges(before: Settings, after: Settings): string[] {
  const differs = (pick: (from: Settings) => unknown) => JSON.stringify(pick(before)) !== JSON.stringify(pick(after));
  const switches = (Object.keys(FEATURES) as (keyof typeof FEATURES)[])
    .filter((feature) => before[feature] !== after[feature])
    .map((feature) => `Switched ${FEATURES[feature].toLowerCase()} ${after[feature] ? "on" : "off"}.`);
  const limits = Object.keys({ ...before.portalLimits, ...after.portalLimits })
    .filter((code) => differs((from) => from.portalLimits[code]))
    .map((code) => {
      const set = after.portalLimits[code];
      if (!set) return `Put the ${code} limits back to their defaults.`;
      return `Limited customers to ${displayMoney(set.perPayment, code)} a payment and ${displayMoney(set.maxBalance, code)} of balance.`;
    });
  const thresholds = Object.keys({ ...before.approvalThresholds, ...after.approvalThresholds })
    .filter((code) => differs((from) => from.approvalThresholds[code]))
    .map((code) => {
      const set = after.approvalThresholds[code];
      return set ? `Required approval above ${displayMoney(set, code)}.` : `Switched approvals off for ${code}.`;
    });
  return [
    differs((from) => from.company) && "Changed the company details.",
    differs((from) => from.brandColor) && `Set the colour to ${after.brandColor ?? "the default"}.`,
    differs((from) => from.locale) && `Set the locale to ${after.locale ?? "the default"}.`,
    differs((from) => from.timeZone) && `Set the time zone to ${after.timeZone}.`,
    differs((from) => from.defaultCurrency) && `Set the default currency to ${after.defaultCurrency}.`,
    ...switches,
    ...limits,
    ...thresholds,
  ].filter((sentence) => sentence !== false);
}

export async function updateSettings(ctx: Context, input: Input): Promise<SettingsView> {
  authorize(ctx.actor, "settings");
  return transact(ctx, async (tx) => {
    const before = required((await tx.db.select().from(settings).for("update"))[0], "settings");
    const given = Object.entries(input.company ?? {}).filter(([, value]) => value !== undefined);
    const company = { ...before.company, ...Object.fromEntries(given) };
    const portalLimits = mergeLimits(before.portalLimits, input.portalLimits);
    const approvalThresholds = mergeThresholds(before.approvalThresholds, input.approvalThresholds);
    const [saved] = await tx.db
      .update(settings)
      .set({ ...input, company, approvalThresholds, portalLimits })
      .returning();
    const after = required(saved, "settings");
    const summary = describeChanges(before, after).join(" ");
    if (summary) await audit(tx, { action: "settings.changed", summary });
    return viewSettings({ ...tx, settings: after });
  });
}
