import { Char } from "../../source/characters.ts";

/** Room for looking ahead without a bounds check. */
const PADDING = 4;
/** Below this length a loop beats the cost of calling the encoder. */
const SHORT_TEXT = 128;
/** Stands for a NUL in the text, which would otherwise read as `Char.End`. No grammar tells the two controls apart. */
const NUL_STAND_IN = 1;

function codeOf(char: number): number {
  return char === 0 ? NUL_STAND_IN : Math.min(char, Char.FirstNonAscii);
}

/**
 * A byte for each UTF-16 unit of `text`, followed by `Char.End`s. All that is not ASCII becomes `Char.FirstNonAscii`.
 * Indexing this is several times faster than `charCodeAt` until V8 has optimised the scanner.
 */
export function characterCodes(text: string): Uint8Array {
  const codes = new Uint8Array(text.length + PADDING);
  if (text.length < SHORT_TEXT) {
    for (let i = 0; i < text.length; i++) codes[i] = codeOf(text.charCodeAt(i));
    return codes;
  }
  const encoder = new TextEncoder();
  const { read, written } = encoder.encodeInto(text, codes);
  if (read === text.length && written === read && !text.includes("\0")) return codes;

  // oxlint-disable-next-line no-control-regex
  const unusual = /[^\x01-\x7f]/g;
  encoder.encodeInto(text.replace(unusual, " "), codes.fill(Char.End));
  while (unusual.test(text)) codes[unusual.lastIndex - 1] = codeOf(text.charCodeAt(unusual.lastIndex - 1));
  return codes;
}
