import type { logoBackground } from "@/db/schema/settings";
import { contrast, NEUTRALS, rgbOf, type Scheme } from "@/server/kit/palette";
import { Refusal } from "@/server/kit/refusal";
import type { Pixels } from "./read-image";

/** Below this contrast an edge is lost on the page. */
const FAINT = { light: 1.25, dark: 2.5 };

const isClear = (data: Buffer, at: number) => (data[at + 3] ?? 0) < 16;

const isWhite = (data: Buffer, at: number) => Math.min(data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0) > 243;

/** What is left without an empty margin, which would make the logo look small. A white one is narrowed, not removed. */
export function contentOf({ data, info: { width, height } }: Pixels) {
  const onWhite = !isClear(data, 0) && isWhite(data, 0);
  const isMargin = (at: number) => isClear(data, at) || (onWhite && isWhite(data, at));
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isMargin(4 * (y * width + x))) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  if (right === 0) throw new Refusal("bad_file", "This image is blank.");
  const kept = onWhite ? Math.ceil(Math.min(right - left, bottom - top) / 8) : 0;
  [left, top] = [Math.max(0, left - kept), Math.max(0, top - kept)];
  return { left, top, width: Math.min(width, right + kept) - left, height: Math.min(height, bottom + kept) - top };
}

/** Judged by the outline, since what lies inside it never meets the page. */
export function backgroundFor({ data, info: { width, height } }: Pixels): (typeof logoBackground.enumValues)[number] {
  const isSolid = (x: number, y: number) =>
    x >= 0 && x < width && y >= 0 && (data[4 * (y * width + x) + 3] ?? 0) >= 128;
  const outline: number[][] = [];
  let solid = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!isSolid(x, y)) continue;
      solid++;
      if (isSolid(x - 1, y) && isSolid(x + 1, y) && isSolid(x, y - 1) && isSolid(x, y + 1)) continue;
      const at = 4 * (y * width + x);
      outline.push([...data.subarray(at, at + 3)]);
    }
  }
  if (solid === width * height) return "any";
  function lostOn(scheme: Scheme): number {
    const page = rgbOf(NEUTRALS[scheme].surface);
    return outline.filter((pixel) => contrast(pixel, page) < FAINT[scheme]).length;
  }
  const [light, dark] = [lostOn("light"), lostOn("dark")];
  if (Math.max(light, dark) <= outline.length / 10) return "any";
  return light > dark ? "dark" : "light";
}
