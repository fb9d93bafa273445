import { V7Generator } from "uuidv7";

// The library's own source asks the system for 32 bytes at a time, and each call costs more than making an id does.
const words = new Uint32Array(1024);
let used = words.length;

function nextUint32(): number {
  if (used === words.length) {
    crypto.getRandomValues(words);
    used = 0;
  }
  return words[used++] as number;
}

const generator = new V7Generator({ nextUint32 });

/** Ids sort by creation, which keeps index inserts at the right-hand edge and breaks ties in lists. */
export const newId = (): string => generator.generate().toString();
