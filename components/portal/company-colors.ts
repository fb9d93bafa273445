import { type Palette, paletteOf } from "@/server/kit/palette";

const VARIABLES: Record<string, keyof Palette> = {
  "--color-accent": "accent",
  "--color-on-accent": "onAccent",
  "--color-accent-ink": "accentInk",
  "--color-accent-soft": "accentSoft",
};

/** The CSS variables that put a company's colour in the place of Coffer's, in both themes. */
export function colorVariables(color: string): [name: string, value: string][] {
  const [light, dark] = [paletteOf(color, "light"), paletteOf(color, "dark")];
  return Object.entries(VARIABLES).map(([name, shade]) => [name, `light-dark(${light[shade]}, ${dark[shade]})`]);
}
