import { z } from "zod";
import type { Database } from "@/db/client";
import { logoBackground, logos } from "@/db/schema/settings";

export const LOGO_BASE = "/logo";

export const PICTURES = ["screen", "paper", "icon"] as const;

export const logoView = z
  .object({
    path: z.string().describe("Where this server gives it to anyone, as a PNG."),
    version: z.string().describe("Changes with the picture."),
    width: z.number(),
    height: z.number(),
    background: z.enum(logoBackground.enumValues).describe("What it can be seen on. Elsewhere it gets a backing."),
  })
  .meta({ id: "Logo" });

export type LogoView = z.output<typeof logoView>;

export const picturePath = (picture: (typeof PICTURES)[number], version: string) =>
  `${LOGO_BASE}/${picture}.png?v=${version}`;

export async function readLogo(db: Database): Promise<LogoView | null> {
  const { version, width, height, background } = logos;
  const [logo] = await db.select({ version, width, height, background }).from(logos);
  return logo ? { path: picturePath("screen", logo.version), ...logo } : null;
}

export async function readPicture(db: Database, picture: (typeof PICTURES)[number]) {
  const [found] = await db.select({ version: logos.version, png: logos[picture] }).from(logos);
  return found;
}
