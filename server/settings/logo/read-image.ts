import { LIMITS } from "@/server/kit/limits";
import { isRefusal, Refusal } from "@/server/kit/refusal";

/** Eight bits each of red, green, blue and alpha. */
export interface Pixels {
  data: Buffer;
  info: { width: number; height: number; channels: 4 };
}

const SIGNATURES = { PNG: "89504e470d0a1a0a", JPEG: "ffd8ff" };
const WORKING_SIDE = 1440;
const PATIENCE = { seconds: 20 };

/** Only these two reach the decoder, which would otherwise open many more formats, SVG among them. */
function formatOf(file: Buffer): string {
  const start = file.subarray(0, 8).toString("hex");
  const [format] = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature)) ?? [];
  if (format) return format;
  if (file.length === 0) throw new Refusal("bad_file", "The file is empty.");
  const kind = /<svg/i.test(file.subarray(0, 4096).toString("latin1")) ? "is an SVG" : "is neither";
  throw new Refusal("bad_file", `A logo must be a PNG or a JPEG, and this file ${kind}. Export it as a PNG.`);
}

function requireSize({ width, height }: { width: number; height: number }): void {
  if (Math.min(width, height) >= LIMITS.shortestLogoSide && Math.max(width, height) <= LIMITS.logoSide) return;
  throw new Refusal(
    "bad_file",
    `This image is ${width} × ${height} pixels. Each side of a logo must be from ${LIMITS.shortestLogoSide} to ${LIMITS.logoSide}.`,
  );
}

/** Decodes the whole of an upload, upright and in sRGB. Nothing else ever opens the file, and it is not kept. */
export async function readImage(file: Buffer): Promise<Pixels> {
  if (file.length > LIMITS.logoBytes)
    throw new Refusal("too_large", `A logo can be at most ${LIMITS.logoBytes / 1024 / 1024} MB.`);
  const format = formatOf(file);
  const { default: sharp } = await import("sharp");
  try {
    requireSize((await sharp(file, { limitInputPixels: false }).metadata()).autoOrient);
    const { data, info } = await sharp(file, { autoOrient: true, failOn: "warning" })
      .timeout(PATIENCE)
      .resize(WORKING_SIDE, WORKING_SIDE, { fit: "inside", withoutEnlargement: true })
      .toColourspace("srgb")
      .ensureAlpha()
      .raw({ depth: "uchar" })
      .toBuffer({ resolveWithObject: true });
    return { data, info: { width: info.width, height: info.height, channels: 4 } };
  } catch (error) {
    if (isRefusal(error)) throw error;
    throw new Refusal("bad_file", `This ${format} is damaged or cut short. Export it again.`);
  }
}
