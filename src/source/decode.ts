import { SassError } from "./diagnostic.ts";
import { SourceFile } from "./file.ts";

const REPLACEMENT = "\ufffd";

/** The one place where a file's bytes become text. A byte order mark is kept, and counts as a column. */
export function decodeSource(bytes: Uint8Array, url: string | null): string {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const fault = text.includes(REPLACEMENT) ? firstFault(bytes, text) : -1;
  if (fault < 0) return text;
  throw new SassError("This file is not valid UTF-8.", new SourceFile(text, url).span(fault, fault), {
    hint: "Save it with the UTF-8 encoding.",
  });
}

/** The offset of the first replacement character that the decoder put in, as opposed to one that the file holds. */
function firstFault(bytes: Uint8Array, text: string): number {
  const encoder = new TextEncoder();
  let byte = 0;
  let from = 0;
  for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, at + 1)) {
    byte += encoder.encode(text.slice(from, at)).length;
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) return at;
    from = at;
  }
  return -1;
}
