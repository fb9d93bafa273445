import { createHash } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { pipeline, type Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { Refusal } from "@/server/kit/refusal";
import { requireKnown } from "../migrate";
import { checksumLine, END_OF_TABLE, FORMAT, type Header, header } from "./format";

const CHUNK_BYTES = 256 * 1024;
const LONGEST_HEADER = 1024 * 1024;
const NEWLINE = 0x0a;
const OPENING = `{"format":"${FORMAT}",`;
const AFTER_LAST_ROW = `\n${END_OF_TABLE}`;

const damaged = () => new Refusal("bad_file", "This backup is cut short or has been changed. Use another copy.");

/** Some browsers and file managers unpack a download by themselves, so plain text is read too. */
async function unpacked(file: string): Promise<Readable> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Refusal("bad_file", `There is no file ${file}.`);
  const isGzip = (await buffer(createReadStream(file, { end: 1 }))).toString("hex") === "1f8b";
  const bytes = createReadStream(file, { highWaterMark: CHUNK_BYTES });
  return isGzip ? pipeline(bytes, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : bytes;
}

function parseHeader(line: Buffer): Header {
  const text = line.toString();
  const version = Number(/^"version":(\d+),/.exec(text.slice(OPENING.length))?.[1]);
  if (version > 1) throw new Refusal("bad_file", "This backup's format is from a later version of Coffer.");
  try {
    return header.parse(JSON.parse(text));
  } catch {
    throw damaged();
  }
}

export interface OpenBackup {
  header: Header;
  /** The rows of the next table, in pieces. Each table must be read to its end before the next. */
  nextTable(): AsyncGenerator<Buffer>;
  /** After the last table. Refuses unless all that was read is what was written. */
  checkWhole(): Promise<void>;
}

/** Reads a backup from start to end, holding only a piece of it at a time. */
export async function readBackup<T>(file: string, read: (backup: OpenBackup) => Promise<T>): Promise<T> {
  const stream = await unpacked(file);
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  const hash = createHash("sha256");
  let held: Buffer = Buffer.alloc(0);

  async function readMore(): Promise<boolean> {
    const { done, value } = await chunks.next().catch((error) => {
      throw String(error.code).startsWith("Z_") ? damaged() : error;
    });
    if (!done) held = Buffer.concat([held, value]);
    return !done;
  }

  function take(length: number): Buffer {
    const taken = held.subarray(0, length);
    held = held.subarray(length);
    hash.update(taken);
    return taken;
  }

  async function* nextTable(): AsyncGenerator<Buffer> {
    // What is held always starts at the start of a line.
    while (held.toString("latin1", 0, END_OF_TABLE.length) !== END_OF_TABLE) {
      const end = held.indexOf(AFTER_LAST_ROW);
      const lastNewline = end >= 0 ? end : held.lastIndexOf(NEWLINE);
      if (lastNewline >= 0) yield take(lastNewline + 1);
      else if (!(await readMore())) throw damaged();
    }
    take(END_OF_TABLE.length);
  }

  async function checkWhole(): Promise<void> {
    const expected = checksumLine(hash.digest("hex"));
    while (held.length <= expected.length && (await readMore()));
    if (held.toString() !== expected) throw damaged();
  }

  try {
    while (!held.includes(NEWLINE) && held.length < LONGEST_HEADER && (await readMore()));
    const opening = held.toString("utf8", 0, OPENING.length + 8);
    if (!opening.includes(OPENING)) throw new Refusal("bad_file", `${file} is not a backup that Coffer made.`);
    const described = parseHeader(take(held.indexOf(NEWLINE) + 1));
    requireKnown(described.migrations, "backup");
    return await read({ header: described, nextTable, checkWhole });
  } finally {
    stream.destroy();
  }
}

/** Reads a backup through, and refuses one that is not whole. */
export const checkBackup = (file: string): Promise<Header> =>
  readBackup(file, async (backup) => {
    for (const _table of backup.header.tables) for await (const _rows of backup.nextTable());
    await backup.checkWhole();
    return backup.header;
  });
