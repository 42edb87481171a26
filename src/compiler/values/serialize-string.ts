import { Char, isHex, isSpaceOrTab } from "../../source/characters.ts";
import { EXPANDED, type ValueFormat } from "./format.ts";
import type { StringValue } from "./string.ts";

// A pattern runs at full speed from its first use, where a loop over the characters waits for V8 to optimise it.
const MAY_NEED_ESCAPE = /[^ !#-[\]-~]/;
const LINE_FEED_OR_PRIVATE_USE = /[\n\udb80-\uffff]/;

/** The text as a CSS string, in double quotes unless single ones save an escape. */
export function quoteString(text: string, format: ValueFormat = EXPANDED): string {
  return MAY_NEED_ESCAPE.test(text) ? quoteWithEscapes(text, format) : `"${text}"`;
}

function quoteWithEscapes(text: string, format: ValueFormat): string {
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  let css = quote;
  let copied = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number;
    if (code === Char.Backslash || code === quote.charCodeAt(0)) {
      css += `${text.slice(copied, i)}\\`;
      copied = i;
    } else if (isControl(code) || (!format.compressed && isPrivateUse(code))) {
      const end = i + width(code);
      css += text.slice(copied, i) + hexEscape(code, text.charCodeAt(end));
      copied = end;
    }
  }
  return css + text.slice(copied) + quote;
}

/** The text of an unquoted string as CSS: a line break and the indentation after it become one space. */
export function unquotedToCss(value: StringValue, format: ValueFormat): string {
  const { text } = value;
  if ((value.needsNoEscape ||= !LINE_FEED_OR_PRIVATE_USE.test(text))) return text;
  // An icon's code is usually a string by itself.
  const first = text.charCodeAt(0);
  if (text.length === 1 && isPrivateUse(first)) return format.compressed ? text : hexEscape(first, Char.End);
  const folded = text.replace(/\n */g, " ");
  return format.compressed ? folded : escapePrivateUse(folded);
}

function escapePrivateUse(text: string): string {
  return text.replace(/[\ue000-\uf8ff\u{f0000}-\u{10ffff}]/gu, (match: string, offset: number) =>
    hexEscape(match.codePointAt(0) as number, text.charCodeAt(offset + match.length)),
  );
}

/** The escape for a code point, ended by a space if the character after it would otherwise be read as part of it. */
function hexEscape(code: number, next: number): string {
  return `\\${code.toString(16)}${isHex(next) || isSpaceOrTab(next) ? " " : ""}`;
}

function isControl(code: number): boolean {
  return code < Char.Space ? code !== Char.Tab : code === Char.Delete;
}

/** Icon fonts use these. They are escaped because they have no glyph that a reader would recognise. */
function isPrivateUse(code: number): boolean {
  return (code >= 0xe000 && code <= 0xf8ff) || code >= 0xf0000;
}

function width(code: number): number {
  return code > 0xffff ? 2 : 1;
}
