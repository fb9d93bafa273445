import type { Context } from "@/server/context/context";
import type { Amount } from "@/server/kit/money";
import type { Role } from "./cast";

export interface Account {
  customerId: string;
  walletId: string;
}

/** What the scenes of the sample history share. */
export interface Stage {
  ctx: Context;
  /** The company's own product, which spends through an API key. */
  product: Context;
  now: Date;
  currency: string;
  bankAccountId: string;
  accounts: Map<Role, Account>;
  /** A sum that is as believable in yen as in euros: `size` hundredths of the portal's default payment limit. */
  sum(size: number): Amount;
}
