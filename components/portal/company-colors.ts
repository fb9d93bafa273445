import { paletteOf, type Scheme } from "@/server/kit/palette";

/** The CSS variables that put a company's colour in the place of Coffer's. */
export function colorVariables(color: string, scheme: Scheme): Record<string, string> {
  const { accent, onAccent, accentInk, accentSoft } = paletteOf(color, scheme);
  return {
    "--color-accent": accent,
    "--color-on-accent": onAccent,
    "--color-accent-ink": accentInk,
    "--color-accent-soft": accentSoft,
  };
}
