import { Hono } from "hono";
import { database } from "@/db/client";
import { notFound } from "@/server/kit/refusal";
import { LOGO_BASE, PICTURES, readPicture } from "@/server/settings/logo/load";

/** The company's logo, which anyone may see: it heads the page where customers sign in. */
export const logoApp = new Hono().get(`${LOGO_BASE}/:file`, async (c) => {
  const picture = PICTURES.find((name) => `${name}.png` === c.req.param("file"));
  const found = picture && (await readPicture(database(), picture));
  if (!found) throw notFound("logo");
  return c.body(new Uint8Array(found.png), 200, {
    "content-type": "image/png",
    "cache-control": c.req.query("v") === found.version ? "public, max-age=31536000, immutable" : "no-cache",
    "content-security-policy": "default-src 'none'; sandbox",
    "cross-origin-resource-policy": "cross-origin",
    "x-content-type-options": "nosniff",
  });
});
