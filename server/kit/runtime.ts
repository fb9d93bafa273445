import { required } from "./refusal";
import { singleton } from "./singleton";

type PaymentsMode = "sandbox" | "stripe" | "none";

export interface StripeSettings {
  secretKey: string;
  webhookSecret: string;
  /** For tests: the loopback port of a stand-in that is called in place of Stripe. */
  testPort?: number;
}

/** What the process entry works out from the environment before anything is served. */
export interface Runtime {
  databaseUrl: string;
  /** The public address, with no trailing slash. */
  publicUrl: string;
  payments: PaymentsMode;
  stripe?: StripeSettings;
  /** Signs sessions and links. */
  secret: string;
  /** Without it a sandbox only shows its mail, and a live installation sends none. */
  smtpUrl?: string;
  mailFrom?: string;
  /** The private addresses and ranges that a live installation may send webhooks to. */
  webhookNetworks?: string[];
}

const holder = singleton<{ current?: Runtime }>("runtime", () => ({}));

export function setRuntime(next: Runtime): void {
  holder.current = next;
}

export const runtime = (): Runtime => required(holder.current, "runtime: start Coffer with `coffer start`");

export const isSandbox = () => runtime().payments === "sandbox";
