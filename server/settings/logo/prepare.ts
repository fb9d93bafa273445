import type { logos } from "@/db/schema/settings";
import { NEUTRALS } from "@/server/kit/palette";
import { sha256 } from "@/server/kit/sha256";
import { backgroundFor, contentOf } from "./inspect";
import { type Pixels, readImage } from "./read-image";

/** Enough for print at the size that it is shown. */
const LARGEST = { width: 720, height: 240 };
const ICON_SIDE = 96;

const margin = (size: number, background: string) => ({ top: size, bottom: size, left: size, right: size, background });

/** Makes plain PNGs of an upload, once, so that no page, mail or PDF depends on how it was saved. */
export async function prepareLogo(file: Buffer): Promise<typeof logos.$inferInsert> {
  const whole = await readImage(file);
  const { default: sharp } = await import("sharp");
  const open = ({ data, info }: Pixels) => sharp(data, { raw: info });
  const { data, info } = await open(whole)
    .extract(contentOf(whole))
    .resize({ ...LARGEST, fit: "inside", withoutEnlargement: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const logo: Pixels = { data, info: { width, height, channels: 4 } };
  const background = backgroundFor(logo);
  const ground = NEUTRALS[background === "dark" ? "dark" : "light"].surface;
  const onGround = () => open(logo).flatten({ background: ground }).png();
  const [screen, paper, icon] = await Promise.all([
    open(logo).png().toBuffer(),
    onGround()
      .extend(margin(background === "dark" ? Math.ceil(Math.min(width, height) / 4) : 0, ground))
      .toBuffer(),
    (background === "any" ? open(logo).png() : onGround().ensureAlpha())
      .resize(ICON_SIDE, ICON_SIDE, { fit: "contain", background: background === "any" ? "#0000" : ground })
      .toBuffer(),
  ]);
  return { version: sha256(screen).slice(0, 16), width, height, background, screen, paper, icon };
}
