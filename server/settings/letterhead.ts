import type { Moment } from "@/server/context/context";
import { readPicture } from "./logo/load";

/** The company's look on what is always white: PDFs and mail. */
export interface Letterhead {
  color: string | null;
  logo: { png: Buffer; version: string; width: number; height: number } | null;
}

// Every PNG states its size at the same place.
const sizeOf = (png: Buffer) => ({ width: png.readUInt32BE(16), height: png.readUInt32BE(20) });

export async function letterheadOf({ db, settings }: Moment): Promise<Letterhead> {
  const paper = await readPicture(db, "paper");
  return { color: settings.brandColor, logo: paper ? { ...paper, ...sizeOf(paper.png) } : null };
}
