import { BrandMark } from "@/components/shell/brand-mark";
import { fitLogo, isWordmark } from "@/server/kit/logo-shape";
import type { Brand } from "@/server/settings/get-brand";

const BOX = { width: 160, height: 32 };

/** A logo that would be lost in one of the two themes gets a backing there. */
const BACKINGS = {
  any: "rounded-md",
  light: "rounded-xs bg-(--backing) ring-(--backing) ring-5 [--backing:light-dark(#0000,#ffffff)]",
  dark: "rounded-xs bg-(--backing) ring-(--backing) ring-5 [--backing:light-dark(#16171b,#0000)]",
};

export function CompanyMark({ name, logo }: Pick<Brand, "name" | "logo">) {
  if (!logo) return <BrandMark name={name} />;
  return (
    <span className="flex min-w-0 items-center gap-2.5 font-semibold">
      {/* biome-ignore lint/performance/noImgElement: it was sized when it was uploaded. */}
      <img
        src={logo.path}
        alt={isWordmark(logo) ? name : ""}
        style={fitLogo(logo, BOX)}
        className={`shrink-0 ${BACKINGS[logo.background]}`}
      />
      {!isWordmark(logo) && <span className="truncate">{name}</span>}
    </span>
  );
}
