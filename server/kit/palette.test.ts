import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { contrast, DEFAULT_COLOR, NEUTRALS, paletteOf, rgbOf } from "./palette";

const STEPS = ["00", "24", "49", "6d", "80", "92", "b6", "db", "ff"];
const COLORS = STEPS.flatMap((red) => STEPS.flatMap((green) => STEPS.map((blue) => `#${red}${green}${blue}`)));

const css = readFileSync("app/globals.css", "utf8");
const token = (name, scheme) =>
  new RegExp(`--color-${name}: light-dark\\((?<light>#\\w+), (?<dark>#\\w+)`).exec(css).groups[scheme];

test("contrast is WCAG's", () => {
  expect(contrast(rgbOf("#000000"), rgbOf("#ffffff"))).toBeCloseTo(21);
  expect(contrast(rgbOf("#ffffff"), rgbOf("#767676"))).toBeCloseTo(4.54);
});

test.each(["light", "dark"])("any colour is readable wherever the %s theme puts it", (scheme) => {
  for (const [name, value] of Object.entries(NEUTRALS[scheme])) expect(token(name, scheme)).toBe(value);
  const grounds = ["canvas", "surface", "raised", "subtle", "warning-soft", "danger-soft", "positive-soft"];
  const unreadable = COLORS.filter((color) => {
    const { accent, onAccent, accentInk, accentSoft } = paletteOf(color, scheme);
    return [
      [onAccent, accent],
      ...grounds.map((ground) => [accentInk, token(ground, scheme)]),
      ...[accentInk, token("ink", scheme), token("muted", scheme)].map((text) => [text, accentSoft]),
    ].some(([text, ground]) => contrast(rgbOf(text), rgbOf(ground)) < 4.5);
  });
  expect(unreadable).toEqual([]);
});

test("a colour that can carry a label is kept as it is", () => {
  expect(paletteOf(DEFAULT_COLOR, "light")).toMatchObject({ accent: token("accent", "light"), onAccent: "#ffffff" });
  expect(paletteOf("#ffd400", "dark")).toMatchObject({ accent: "#ffd400", onAccent: "#17181d" });
});

test("black in the dark theme and white in the light one become the colour of its text", () => {
  expect([paletteOf("#000000", "dark").accent, paletteOf("#ffffff", "light").accent]).toEqual(["#ecedf1", "#17181d"]);
});
