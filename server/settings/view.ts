import { z } from "zod";
import { out } from "@/server/kit/fields";
import { logoView } from "./logo/load";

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
