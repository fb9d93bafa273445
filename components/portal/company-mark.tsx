import clsx from "clsx";
import { BrandMark } from "@/components/shell/brand-mark";
import { fitLogo, isWordmark } from "@/server/kit/logo-shape";
import { NEUTRALS } from "@/server/kit/palette";
import type { Brand } from "@/server/settings/get-brand";

const BOX = { width: 180, height: 32 };

/** The colour behind a logo that would be lost in one of the two themes. */
const BACKINGS = {
  light: `light-dark(transparent, ${NEUTRALS.light.surface})`,
  dark: `light-dark(${NEUTRALS.dark.surface}, transparent)`,
};

export function CompanyMark({ name, logo }: Pick<Brand, "name" | "logo">) {
  if (!logo) return <BrandMark name={name} />;
  const backing = logo.background !== "any" && BACKINGS[logo.background];
  return (
    <span className="flex min-w-0 items-center gap-2.5 font-semibold">
      {/* biome-ignore lint/performance/noImgElement: it was sized when it was uploaded. */}
      <img
        src={logo.path}
        alt={isWordmark(logo) ? name : ""}
        {...fitLogo(logo, BOX)}
        style={backing ? { background: backing, boxShadow: `0 0 0 5px ${backing}` } : undefined}
        className={clsx("shrink-0", backing ? "rounded-xs" : "rounded-md")}
      />
      {!isWordmark(logo) && <span className="truncate">{name}</span>}
    </span>
  );
}
