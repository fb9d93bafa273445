import { type Face, type Family, faceOf } from "./fonts";

/** Text that one font can print. */
export interface Run {
  text: string;
  face: Face;
}

const REPLACEMENT = "\uFFFD";

// Chinese, Japanese and Korean draw shared characters differently, and only kana or hangul tell which is meant.
function familiesFor(text: string): Family[] {
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return ["western", "japanese", "chinese", "korean"];
  if (/\p{sc=Hangul}/u.test(text)) return ["western", "korean", "chinese", "japanese"];
  return ["western", "chinese", "japanese", "korean"];
}

function printable(text: string): string {
  return (
    text
      .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
      .replace(/[\p{Cc} ]+/gu, " ")
      // Normalizing would swap the compatibility ideographs, which people use in names on purpose, for other shapes.
      .replace(/[^\uF900-\uFAFF]+/g, (part) => part.normalize("NFC"))
      .trim()
  );
}

/** One run for each character of a paragraph with its accents. One that no font has becomes the replacement sign. */
export function charactersOf(paragraph: string, bold: boolean): Run[] {
  const families = familiesFor(paragraph);
  return (printable(paragraph).match(/.\p{M}{0,4}/gsu) ?? []).map((text) => {
    const points = Array.from(text, (character) => character.codePointAt(0) ?? 0);
    const family = families.find((candidate) => points.every(faceOf(candidate, bold).has));
    return { text: family ? text : REPLACEMENT, face: faceOf(family ?? "western", bold) };
  });
}

// The pen neither shapes letters nor sets them from right to left.
const PLAIN_SCRIPTS =
  /^[\p{sc=Common}\p{sc=Inherited}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]*$/u;

export const canPrint = (text: string) =>
  PLAIN_SCRIPTS.test(text) && charactersOf(text, false).every((run) => run.text !== REPLACEMENT);

/** Joins neighbours that share a font. */
export function joined(runs: Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last?.face === run.face) last.text += run.text;
    else result.push({ ...run });
  }
  return result;
}
