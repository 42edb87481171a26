// The one place where a file's bytes become text. A byte order mark decides the encoding; without one, valid UTF-8 is
// UTF-8, and anything else is what `@charset` says. Nothing is guessed.
import { SassError } from "./diagnostic.ts";
import { SourceFile, type Span } from "./file.ts";
import { firstOutsideSilentComments } from "./silent-comments.ts";
import { type Syntax, syntaxOfPath } from "./syntax.ts";

export interface DecodedFile {
  /** A byte order mark is kept, as U+FEFF, and counts as a column. */
  readonly text: string;
  /** In lower case, as the Encoding Standard names it, or `utf-32le` or `utf-32be`. */
  readonly encoding: string;
  /** The first place where `text` has U+FFFD for bytes that meant nothing. All such are inside `//` comments. */
  readonly damage: Span | null;
}

const REPLACEMENT = "\ufffd";
/** No engine holds a longer string. */
export const MOST_BYTES = 2 ** 29 - 24;

/** Whether a lenient reading of some bytes as UTF-8 is also what `decodeSource` makes of them. */
export function isPlainUtf8(text: string): boolean {
  return !text.includes(REPLACEMENT) && text.lastIndexOf("\0", 3) < 0;
}

export function decodeSource(bytes: Uint8Array, url: string | null, syntax?: Syntax): string {
  return decodeFile(bytes, url, syntax).text;
}

/** For a tool that will write the file again, with `encodeFile`. By default the URL gives the syntax. */
export function decodeFile(bytes: Uint8Array, url: string | null, syntax?: Syntax): DecodedFile {
  if (bytes.length > MOST_BYTES) throw fileError("This file is too large to read as text.", url);
  let encoding = markedEncoding(bytes, url);
  let text = decode(bytes, encoding ?? "utf-8");
  let faults = faultsIn(text, bytes, encoding ?? "utf-8");
  if (faults.length === 0) return { text, encoding: encoding ?? "utf-8", damage: null };

  const charset = encoding === null ? /(?<=^[ \t]*@charset\s*["'])[^"'\r\n]*/im.exec(text) : null;
  const declared = charset && encodingNamed(charset[0]);
  encoding ??= declared ?? "utf-8";
  if (declared !== null) {
    text = decode(bytes, encoding);
    faults = faultsIn(text, bytes, encoding);
    if (faults.length === 0) return { text, encoding, damage: null };
  }

  const file = new SourceFile(text, url);
  const fault = firstOutsideSilentComments(text, faults, syntax ?? syntaxOfPath(url ?? ""));
  if (fault < 0) return { text, encoding, damage: file.span(faults[0], faults[0] + 1) };
  if (charset !== null && declared === null) {
    const name = file.span(charset.index, charset.index + charset[0].length);
    throw new SassError("This file is not valid UTF-8, and its @charset names no known encoding.", name, {
      hint: 'Save it as UTF-8, or name its encoding as the web does: "windows-1252", "ISO-8859-2", "Shift_JIS".',
    });
  }
  const hint = text.startsWith("\ufeff")
    ? "Its byte order mark names that encoding. Type the character again, and save the file as UTF-8."
    : 'Save it as UTF-8, or name its real encoding on the first line, as in @charset "windows-1252";';
  throw new SassError(`This file is not valid ${encoding.toUpperCase()}.`, file.span(fault, fault), { hint });
}

function fileError(message: string, url: string | null, hint?: string): SassError {
  return new SassError(message, new SourceFile("", url).span(0, 0), { hint });
}

/** The encoding that a byte order mark names, if there is one. */
function markedEncoding(bytes: Uint8Array, url: string | null): string | null {
  const a = bytes[0];
  const b = bytes[1];
  const c = bytes[2];
  const d = bytes[3];
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  if ((a === 0 && c === 0) || (b === 0 && d === 0)) {
    const message = "This file has zero bytes, like UTF-16 or UTF-32, but no byte order mark.";
    throw fileError(message, url, "Save it as UTF-8, or with a byte order mark.");
  }
  return null;
}

function encodingNamed(label: string): string | null {
  try {
    const { encoding } = new TextDecoder(label);
    // A file whose `@charset` can be read as ASCII is not UTF-16, whatever it says.
    return encoding.startsWith("utf-") ? "utf-8" : encoding;
  } catch {
    return null;
  }
}

/** Bytes that mean nothing become U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le");
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  if (encoding === "utf-8") return decoder.decode(bytes);
  // Some versions of Node read windows-1252 as ISO-8859-1, unless it comes as a stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 <= bytes.length ? view.getUint32(at, isLittleEndian) : Infinity;
    characters.push(code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? REPLACEMENT : String.fromCodePoint(code));
  }
  return characters.join("");
}

/** The offsets of the replacement characters that the decoder put in, as opposed to those that the file holds. */
function faultsIn(text: string, bytes: Uint8Array, encoding: string): number[] {
  const faults: number[] = [];
  if (!text.includes(REPLACEMENT)) return faults;
  // The byte 0xFD (0xBD in UTF-8) ends U+FFFD. One less makes it another character, and mends or breaks no other.
  const last = encoding === "utf-8" ? 0xbd : encoding.startsWith("utf-") ? 0xfd : -1;
  const altered = decode(
    bytes.map((byte) => (byte === last ? byte - 1 : byte)),
    encoding,
  );
  for (let at = altered.indexOf(REPLACEMENT); at >= 0; at = altered.indexOf(REPLACEMENT, at + 1)) faults.push(at);
  return faults;
}
