import type { Metadata } from "next";
import { type ComponentProps, cache } from "react";
import { colorVariables } from "@/components/portal/company-colors";
import { CompanyMark } from "@/components/portal/company-mark";
import { initialOf } from "@/components/shell/brand-mark";
import { LoneCard } from "@/components/shell/lone-card";
import { isWordmark } from "@/server/kit/logo-shape";
import { DEFAULT_COLOR, paletteOf } from "@/server/kit/palette";
import { type Brand, getBrand } from "@/server/settings/get-brand";
import { picturePath } from "@/server/settings/logo/load";

// The pages that customers see wear the company's logo and colour.

export const currentBrand = cache(getBrand);

/** A wordmark could not be read at the size of a tab's icon. */
function iconOf({ name, color, logo }: Brand): string {
  if (logo && !isWordmark(logo)) return picturePath("icon", logo.version);
  const { accent, onAccent } = paletteOf(color ?? DEFAULT_COLOR, "light");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="${accent}"/><text x="16" y="23" text-anchor="middle" font-family="sans-serif" font-size="20" font-weight="600" fill="${onAccent}">${initialOf(name)}</text></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export const companyMetadata = async (title?: string): Promise<Metadata> => ({
  ...(title && { title }),
  icons: { icon: iconOf(await currentBrand()) },
});

/** Set on the root, since dialogs and menus are drawn outside the page that opens them. */
export async function CompanyColors() {
  const { color } = await currentBrand();
  if (!color) return null;
  const [light, dark] = (["light", "dark"] as const).map((scheme) =>
    Object.entries(colorVariables(color, scheme))
      .map(([name, value]) => `${name}:${value}`)
      .join(";"),
  );
  const bySystem = `@media (prefers-color-scheme:dark){:root:not([data-theme=light]){${dark}}}`;
  return <style>{`:root{${light}}:root[data-theme=dark]{${dark}}${bySystem}`}</style>;
}

export async function CompanyCard(card: Omit<ComponentProps<typeof LoneCard>, "brand">) {
  return (
    <>
      <CompanyColors />
      <LoneCard brand={<CompanyMark {...(await currentBrand())} />} {...card} />
    </>
  );
}
