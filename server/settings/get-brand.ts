import { contextFor, momentOf } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { type LogoView, readLogo } from "./logo/load";

export interface Brand {
  name: string;
  email: string | null;
  color: string | null;
  logo: LogoView | null;
}

/** What anyone may know of the company: it heads the portal and the sign-in page. */
export async function getBrand(): Promise<Brand> {
  const ctx = contextFor(SYSTEM);
  const [{ settings }, logo] = await Promise.all([momentOf(ctx), readLogo(ctx.db)]);
  const { name, email } = settings.company;
  return { name, email, color: settings.brandColor, logo };
}
