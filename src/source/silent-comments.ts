// Finds `//` comments in text that cannot be parsed yet, since part of it could not be decoded.
import { Char, isName, isNewline, isQuote, isSpaceOrTab, isWhitespace } from "./characters.ts";
import type { Syntax } from "./syntax.ts";

/** The first of the ascending `offsets` that is not inside a `//` comment, or -1. */
export function firstOutsideSilentComments(text: string, offsets: readonly number[], syntax: Syntax): number {
  if (syntax === "css") return offsets[0];
  const isIndented = syntax === "indented";
  let next = 0;
  for (let at = 0; at <= offsets[next];) {
    if (!text.startsWith("//", at)) {
      at = tokenEnd(text, at, isIndented);
      continue;
    }
    at = isIndented ? indentedCommentEnd(text, at) : lineEnd(text, at);
    while (offsets[next] < at) next++;
  }
  return offsets[next] ?? -1;
}

/** Passes over one character, or over the whole of something in which `//` is ordinary text. */
function tokenEnd(text: string, start: number, isIndented: boolean): number {
  const char = text.charCodeAt(start);
  if (char === Char.Backslash) return start + 2;
  if (isQuote(char)) return stringEnd(text, start);
  if (text.startsWith("/*", start)) {
    return isIndented && indentOf(text, start) >= 0 ? indentedCommentEnd(text, start) : after(text, "*/", start + 2);
  }
  if (!isName(char)) return start + 1;

  let end = start;
  while (isName(text.charCodeAt(end))) end++;
  const name = text.slice(start, end).toLowerCase();
  const follower = text.charCodeAt(end);
  if (name.startsWith("--") && follower === Char.Colon && text.charCodeAt(start - 1) !== Char.Ampersand) {
    return rawValueEnd(text, end, isIndented);
  }
  const isUnquotedUrl = name === "url" && follower === Char.OpenParen && !isQuote(text.charCodeAt(end + 1));
  return isUnquotedUrl ? after(text, ")", end) : end;
}

function stringEnd(text: string, start: number): number {
  let interpolations = 0;
  for (let at = start + 1; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === Char.Backslash) at++;
    else if (text.startsWith("#{", at)) interpolations++;
    else if (interpolations > 0) interpolations -= char === Char.CloseBrace ? 1 : 0;
    else if (char === text.charCodeAt(start) || isNewline(char)) return at + 1;
  }
  return text.length;
}

/** The value of a custom property, which keeps its `//`. */
function rawValueEnd(text: string, start: number, isIndented: boolean): number {
  let depth = 0;
  let at = start;
  for (; at < text.length; at = isQuote(text.charCodeAt(at)) ? stringEnd(text, at) : at + 1) {
    if ("([{".includes(text[at])) depth++;
    else if (")]}".includes(text[at]) && depth-- === 0) break;
    else if (depth === 0 && (text[at] === ";" || (isIndented && isNewline(text.charCodeAt(at))))) break;
  }
  return at;
}

/** A comment that starts a line of the indented syntax takes in the deeper lines after it. */
function indentedCommentEnd(text: string, start: number): number {
  const indent = indentOf(text, start);
  let end = lineEnd(text, start);
  for (let at = end; indent >= 0 && at < text.length; at = end) {
    while (isWhitespace(text.charCodeAt(at))) at++;
    if (indentOf(text, at) <= indent) break;
    end = lineEnd(text, at);
  }
  return end;
}

/** How far `offset` is into its line, or -1 if more than white space precedes it there. */
function indentOf(text: string, offset: number): number {
  let start = offset;
  while (isSpaceOrTab(text.charCodeAt(start - 1))) start--;
  const before = text.charCodeAt(start - 1);
  return start === 0 || isNewline(before) || before === Char.ByteOrderMark ? offset - start : -1;
}

function lineEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isNewline(text.charCodeAt(end))) end++;
  return end;
}

function after(text: string, closer: string, start: number): number {
  const at = text.indexOf(closer, start);
  return at < 0 ? text.length : at + closer.length;
}
