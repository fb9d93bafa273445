type Rgb = readonly number[];

export type Scheme = "light" | "dark";

/** The colours that a company's own takes the place of. */
interface Palette {
  accent: string;
  onAccent: string;
  accentInk: string;
  accentSoft: string;
}

export const DEFAULT_COLOR = "#4250d8";

/** As in `app/globals.css`. */
export const NEUTRALS = {
  light: { surface: "#ffffff", subtle: "#f1f2f5", ink: "#17181d" },
  dark: { surface: "#16171b", subtle: "#26282f", ink: "#ecedf1" },
};

export const isColor = (text: string) => /^#[0-9a-f]{6}$/i.test(text);

export const rgbOf = (color: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

const hexOf = (rgb: Rgb) => `#${rgb.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;

function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, from 1 to 21. */
export function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const WHITE = rgbOf("#ffffff");
const BLACK = rgbOf("#000000");
const READABLE = 4.5;
/** Text in the colour also stands on tinted notices, which are a little nearer to it than the page is. */
const READABLE_ON_TINTS = 5;
/** How far a button must differ from the page to look like one. */
const STANDS_OUT = { light: 1.3, dark: 2.5 };

const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((channel, index) => Math.round(channel + ((to[index] ?? 0) - channel) * share));

/** The first colour on the way from one to another that is good enough. */
function shift(from: Rgb, to: Rgb, isEnough: (color: Rgb) => boolean): Rgb {
  for (let step = 0; step < 100; step++) {
    const color = mix(from, to, step / 100);
    if (isEnough(color)) return color;
  }
  return to;
}

/** A button dims by a tenth under the pointer, and its label with it. */
const carries = (label: Rgb) => (fill: Rgb) =>
  [0, 0.1].every((dimmed) => contrast(mix(fill, BLACK, dimmed), mix(label, BLACK, dimmed)) >= READABLE);

const isGrey = (rgb: Rgb) => Math.max(...rgb) - Math.min(...rgb) < 24;

/** Shades that stay as near to any `#rrggbb` as WCAG's level AA allows. */
export function paletteOf(color: string, scheme: Scheme): Palette {
  const { surface, subtle, ink } = NEUTRALS[scheme];
  const away = scheme === "light" ? BLACK : WHITE;
  // Moved just off the page's own shade, black or white would look like a disabled button.
  const own = rgbOf(isGrey(rgbOf(color)) && contrast(rgbOf(color), rgbOf(surface)) < 2.5 ? ink : color);
  const visible = shift(own, away, (fill) => contrast(fill, rgbOf(surface)) >= STANDS_OUT[scheme]);
  const label = contrast(visible, WHITE) >= 3.5 ? WHITE : rgbOf(NEUTRALS.light.ink);
  const accent = shift(visible, label === WHITE ? BLACK : WHITE, carries(label));
  const soft = mix(rgbOf(surface), accent, scheme === "light" ? 0.08 : 0.11);
  const grounds = [rgbOf(subtle), soft];
  const text = shift(own, away, (shade) => grounds.every((ground) => contrast(shade, ground) >= READABLE_ON_TINTS));
  return { accent: hexOf(accent), onAccent: hexOf(label), accentInk: hexOf(text), accentSoft: hexOf(soft) };
}
