// CSS escapes. Each function takes the offset of a backslash.
import { Char, hexValue, isDigit, isHex, isName, isNameStart, isWhitespace } from "../../source/characters.ts";

const MAX_CODE_POINT = 0x10ffff;
const REPLACEMENT_CHARACTER = 0xfffd;
export const MAX_HEX_DIGITS = 6;

function hexEnd(text: string, backslash: number): number {
  const limit = Math.min(text.length, backslash + 1 + MAX_HEX_DIGITS);
  let index = backslash + 1;
  while (index < limit && isHex(text.charCodeAt(index))) index++;
  return index;
}

export function escapeEnd(text: string, backslash: number): number {
  const end = hexEnd(text, backslash);
  if (end === backslash + 1) return Math.min(end + 1, text.length);
  return isWhitespace(text.charCodeAt(end)) ? end + 1 : end;
}

/** The code point that the escape spells, or U+FFFD if its number is not that of a character. */
export function escapeValue(text: string, backslash: number): number {
  const end = hexEnd(text, backslash);
  if (end === backslash + 1) return end < text.length ? text.charCodeAt(end) : REPLACEMENT_CHARACTER;
  let value = 0;
  for (let index = backslash + 1; index < end; index++) value = value * 16 + hexValue(text.charCodeAt(index));
  return characterOf(value);
}

export function characterOf(value: number): number {
  const isSurrogate = value >= 0xd800 && value <= 0xdfff;
  return value === 0 || isSurrogate || value > MAX_CODE_POINT ? REPLACEMENT_CHARACTER : value;
}

/** The one spelling of an escaped code point in an identifier, so that equal names have equal text. */
export function spellInIdentifier(codePoint: number, isFirst: boolean): string {
  if (codePoint >= Char.FirstNonAscii || (isFirst ? isNameStart(codePoint) : isName(codePoint)))
    return String.fromCodePoint(codePoint);
  const needsHex = codePoint < Char.Space || codePoint === Char.Delete || isDigit(codePoint);
  return needsHex ? `\\${codePoint.toString(16)} ` : `\\${String.fromCharCode(codePoint)}`;
}
