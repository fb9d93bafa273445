import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { extractImages } from "unpdf";
import { expect, test } from "vitest";
import { LIMITS } from "@/server/kit/limits";
import { restApp } from "@/server/rest/app";
import { api } from "@/testing/api";
import { drawing } from "@/testing/images";
import { topUp, walletWith } from "@/testing/wallets";

const upload = async (image) => (await api.put("/settings/logo", await image.toBuffer())).logo;

function nameOf([red, , blue]) {
  if (Math.abs(red - blue) < 60) return "neither";
  return red > blue ? "red" : "blue";
}

/** The colours at the two ends of a picture's middle row. */
const endsOf = ({ data, width, height, channels }) =>
  [3, width - 4].map((x) => nameOf(data.slice((Math.floor(height / 2) * width + x) * channels)));

async function served(path) {
  const png = await (await restApp.request(path)).arrayBuffer();
  const { data, info } = await sharp(png).raw().toBuffer({ resolveWithObject: true });
  return { data, ...info };
}

const turned = sharp(await drawing().rotate(270).png().toBuffer());

test.each([
  ["a progressive JPEG", drawing().jpeg({ progressive: true })],
  ["a CMYK JPEG", drawing().toColourspace("cmyk").jpeg()],
  ["a JPEG that a phone stored on its side", turned.withMetadata({ orientation: 6 }).jpeg()],
  ["an interlaced PNG", drawing().png({ progressive: true })],
  ["a 16-bit PNG", drawing().toColourspace("rgb16").png()],
  ["a paletted PNG", drawing().png({ palette: true, colours: 4 })],
  ["a PNG with a wide empty margin", drawing().extend({ top: 200, left: 90, background: "#0000" }).png()],
])("%s comes out upright and in its colours", async (_, image) => {
  const logo = await upload(image);
  expect(logo).toMatchObject({ width: 120, height: 40, background: "any" });
  expect(endsOf(await served(logo.path))).toEqual(["red", "blue"]);
});

test("a grey, a very wide and a very tall one are brought to size", async () => {
  expect(await upload(drawing().toColourspace("b-w").png())).toMatchObject({ width: 120, height: 40 });
  expect(await upload(drawing(5000, 16).png())).toMatchObject({ width: 720 });
  expect(await upload(drawing(16, 5000).png())).toMatchObject({ width: 1, height: 240 });
});

test.each([
  ["#111", "light"],
  ["#fff", "dark"],
  ["#e0502a", "any"],
])("a shape in %s with nothing behind it can be seen on: %s", async (fill, background) => {
  const logo = await upload(drawing(80, 80, `<circle cx="40" cy="40" r="30" fill="${fill}"/>`).png());
  expect(logo.background).toBe(background);
  expect((await served(logo.path.replace("screen", "paper"))).data[0]).toBe(background === "dark" ? 0x16 : 0xff);
});

test("what is no sound PNG or JPEG is refused with its cause, and the logo stays", async () => {
  const kept = await upload(drawing().png());
  const noise = sharp(randomBytes(3 * 100 * 100), { raw: { width: 100, height: 100, channels: 3 } });
  const [png, jpeg] = [await noise.png().toBuffer(), await noise.jpeg().toBuffer()];
  for (const [file, cause] of [
    ['<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="50" height="50"/>', "is an SVG"],
    [await drawing().webp().toBuffer(), "is neither"],
    ["", "is empty"],
    [png.subarray(0, 20), "PNG is damaged"],
    [png.subarray(0, png.length / 2), "PNG is damaged"],
    [Buffer.from(png).fill(0, 2000, 3000), "PNG is damaged"],
    [jpeg.subarray(0, jpeg.length / 2), "JPEG is damaged"],
    [await drawing(5001, 20).png().toBuffer(), "5001 × 20 pixels"],
    [await drawing(15, 15).png().toBuffer(), "15 × 15 pixels"],
    [await drawing(50, 50, "").png().toBuffer(), "is blank"],
    [Buffer.concat([png], LIMITS.logoBytes + 1), "at most 5 MB"],
  ]) {
    expect((await api.refused("PUT", "/settings/logo", file)).detail).toContain(cause);
  }
  expect((await api.get("/settings")).logo).toEqual(kept);
});

test("it heads documents and statements, and is cached only under its own version, until it is removed", async () => {
  const { path } = await upload(drawing().jpeg());
  const wallet = await walletWith();
  const { documentId } = await topUp(wallet, "offline", "5.00");
  const pictures = async (pdf) => (await extractImages(new Uint8Array(await api.get(pdf)), 1)).map(endsOf);
  const pdfs = [`/documents/${documentId}/pdf`, `/wallets/${wallet.id}/statement`];
  for (const pdf of pdfs) expect(await pictures(pdf)).toEqual([["red", "blue"]]);
  expect(Object.fromEntries((await restApp.request(path)).headers)).toMatchObject({
    "content-type": "image/png",
    "x-content-type-options": "nosniff",
    "cache-control": expect.stringContaining("immutable"),
  });
  expect((await restApp.request("/logo/screen.png?v=older")).headers.get("cache-control")).toBe("no-cache");

  expect((await api.delete("/settings/logo")).logo).toBeNull();
  expect((await restApp.request(path)).status).toBe(404);
  expect(await pictures(pdfs[0])).toEqual([]);
});

test("a colour is six hex digits and nothing else", async () => {
  for (const brandColor of ["red", "#fff", "#ffffff;}", 7])
    expect((await api.refused("PATCH", "/settings", { brandColor })).detail).toContain("Must be a colour");
});
