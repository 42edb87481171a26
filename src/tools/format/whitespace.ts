// By the time the formatter sees a text, every line ends in "\n".
import { Char, isSpaceOrTab } from "../../source/characters.ts";

export function hasBreak(space: string): boolean {
  return space.includes("\n");
}

/** What follows the last line break. */
export function lastLine(text: string): string {
  return text.slice(text.lastIndexOf("\n") + 1);
}

/** The same line breaks, and then `indent`. White space without a line break stays as it is. */
export function withIndent(space: string, indent: string): string {
  const last = space.lastIndexOf("\n");
  if (last <= 0) return last < 0 ? space : `\n${indent}`;
  return space.replace(/[ \t]+/g, "") + indent;
}

/** Clears every line but the last. */
export function withEmptyLines(space: string): string {
  return withIndent(space, lastLine(space));
}

/** White space without a line break stays as it is. */
export function withBlankLines(space: string, count: number): string {
  return hasBreak(space) ? "\n".repeat(count + 1) + lastLine(space) : space;
}

/** The indentation before `offset`, or null if something else stands before it on its line. */
export function indentBefore(text: string, offset: number): string | null {
  let start = offset;
  while (start > 0 && isSpaceOrTab(text.charCodeAt(start - 1))) start--;
  return start === 0 || text.charCodeAt(start - 1) === Char.LineFeed ? text.slice(start, offset) : null;
}

/** Moves the lines after the first along with it, from one indentation to another. */
export function shifted(text: string, from: string, to: string): string {
  if (from === to || !hasBreak(text)) return text;
  const lines = text.split("\n");
  const moves = (line: string, i: number): boolean => i > 0 && (line !== "" || i === lines.length - 1);
  return lines
    .map((line, i) => (moves(line, i) && line.startsWith(from) ? to + line.slice(from.length) : line))
    .join("\n");
}
