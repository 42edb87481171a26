import { Char } from "../../source/characters.ts";

/** Room for looking ahead without a bounds check. */
export const PADDING = 4;
/** Below this length a loop beats the cost of calling the encoder. */
const SHORT_TEXT = 128;
const MOST_STRETCHES = 64;
/** Stands for a NUL in the text, which would otherwise read as `Char.End`. No grammar tells the two controls apart. */
const NUL_STAND_IN = 1;

let encoder: InstanceType<typeof TextEncoder> | null = null;

/**
 * A byte for each UTF-16 unit of `text`, followed by `Char.End`s. All that is not ASCII becomes `Char.FirstNonAscii`.
 * Indexing this is several times faster than `charCodeAt` until V8 has optimised the scanner.
 */
export function characterCodes(text: string): Uint8Array {
  return writeCodes(text, new Uint8Array(text.length + PADDING));
}

/** Puts the same at the start of `codes`, which has room for them. */
export function writeCodes(text: string, codes: Uint8Array): Uint8Array {
  const { length } = text;
  let done = 0;
  if (length >= SHORT_TEXT) {
    encoder ??= new TextEncoder();
    const { read, written } = encoder.encodeInto(text, codes);
    if (read === length && written === read && !text.includes("\0")) done = length;
    else {
      // Up to each run of unusual characters the encoding is right. Most files have few.
      // oxlint-disable-next-line no-control-regex
      const unusual = /[^\x01-\x7f]+/g;
      for (let count = 0; count < MOST_STRETCHES && done < length; count++) {
        const run = unusual.exec(text);
        const end = run === null ? length : run.index;
        if (count > 0) encoder.encodeInto(text.slice(done, end), codes.subarray(done));
        done = run === null ? length : unusual.lastIndex;
        for (let i = end; i < done; i++) codes[i] = text.charCodeAt(i) === 0 ? NUL_STAND_IN : Char.FirstNonAscii;
      }
    }
  }
  for (let i = done; i < length; i++) {
    const char = text.charCodeAt(i);
    codes[i] = char === 0 ? NUL_STAND_IN : char < Char.FirstNonAscii ? char : Char.FirstNonAscii;
  }
  for (let i = 0; i < PADDING; i++) codes[length + i] = Char.End;
  return codes;
}
