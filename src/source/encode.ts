// Text back to bytes, for a tool that rewrites a file.
import { decode, type DecodedFile } from "./decode.ts";
import { SassError } from "./diagnostic.ts";
import { SourceFile } from "./file.ts";

/** `text` in the encoding that `original` had. Throws a `SassError` rather than lose a byte or a character. */
export function encodeFile(text: string, { encoding, damage }: DecodedFile, url: string | null): Uint8Array {
  const hint = "Save the file as UTF-8 first.";
  if (damage !== null) {
    const message = `This is not valid ${encoding.toUpperCase()}, so rewriting the file would lose it.`;
    throw new SassError(message, damage, { hint });
  }
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding.startsWith("utf-")) return encodeWide(text.startsWith("\ufeff") ? text : `\ufeff${text}`, encoding);

  const spellings = spellingsIn(encoding);
  const bytes: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const spelling = code < 0x80 ? code : spellings.get(text[at]);
    if (spelling === undefined) {
      const message = `This character cannot be written in ${encoding.toUpperCase()}.`;
      throw new SassError(message, new SourceFile(text, url).span(at, at + 1), { hint });
    }
    if (spelling > 0xff) bytes.push(spelling >> 8);
    bytes.push(spelling & 0xff);
  }
  return Uint8Array.from(bytes);
}

function encodeWide(text: string, encoding: string): Uint8Array {
  const isLittleEndian = encoding.endsWith("le");
  const width = encoding.startsWith("utf-32") ? 4 : 2;
  const units = width === 4 ? [...text] : text.split("");
  const view = new DataView(new ArrayBuffer(units.length * width));
  const write = width === 4 ? view.setUint32 : view.setUint16;
  units.forEach((unit, i) => write.call(view, i * width, unit.codePointAt(0)!, isLittleEndian));
  return new Uint8Array(view.buffer);
}

/** The one or two bytes of each character. The platform has only decoders, so the table comes from asking one. */
function spellingsIn(encoding: string): Map<string, number> {
  const spellings = new Map<string, number>();
  const note = (character: string, spelling: number): void => {
    if (character !== "\ufffd" && !spellings.has(character)) spellings.set(character, spelling);
  };
  for (let first = 0x80; first <= 0xff; first++) {
    const alone = decode(Uint8Array.of(first), encoding);
    note(alone, first);
    if (alone !== "\ufffd") continue;
    for (let second = 0x40; second <= 0xfe; second++) {
      note(decode(Uint8Array.of(first, second), encoding), (first << 8) | second);
    }
  }
  return spellings;
}
