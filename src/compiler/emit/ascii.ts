import { isHex, isWhitespace } from "../../source/characters.ts";
import type { Origins } from "./source-map.ts";

export function hasNonAscii(css: string): boolean {
  return /[\x80-\uffff]/.test(css);
}

/** The same CSS with an escape for each character outside ASCII. Moves `origins` to match. */
export function escapeNonAscii(css: string, origins: Origins | null): string {
  const changes: { readonly offset: number; readonly growth: number }[] = [];
  // A character that is already escaped loses its backslash, but one that follows an escaped backslash has none.
  const escaped = css.replace(/\\\\|\\?([\x80-\u{10ffff}])/gu, (match, char: string | undefined, offset: number) => {
    if (char === undefined) return match;
    const next = css.charCodeAt(offset + match.length);
    const escape = `\\${(char.codePointAt(0) as number).toString(16)}${isHex(next) || isWhitespace(next) ? " " : ""}`;
    changes.push({ offset, growth: escape.length - match.length });
    return escape;
  });
  let passed = 0;
  let growth = 0;
  origins?.relocate((offset) => {
    while (passed < changes.length && changes[passed].offset < offset) growth += changes[passed++].growth;
    return offset + growth;
  });
  return escaped;
}
