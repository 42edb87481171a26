// By the time the formatter sees a text, every line ends in "\n".
import { Char, isSpaceOrTab } from "../../source/characters.ts";

export function hasBreak(space: string): boolean {
  return space.length > 0 && (space.charCodeAt(0) === Char.LineFeed || space.includes("\n"));
}

/** What follows the last line break. */
export function lastLine(text: string): string {
  return text.slice(lastBreak(text) + 1);
}

/** Like `lastIndexOf`, which is slow to call for a few characters. */
function lastBreak(text: string): number {
  let index = text.length - 1;
  while (index >= 0 && text.charCodeAt(index) !== Char.LineFeed) index--;
  return index;
}

/** The same line breaks, and then `indent`. White space without a line break stays as it is. */
export function withIndent(space: string, indent: string): string {
  const last = lastBreak(space);
  if (last < 0) return space;
  let breaks = "\n";
  for (let i = 0; i < last; i++) if (space.charCodeAt(i) === Char.LineFeed) breaks += "\n";
  return breaks + indent;
}

/** Clears every line but the last. */
export function withEmptyLines(space: string): string {
  for (let i = lastBreak(space) - 1; i >= 0; i--) {
    if (space.charCodeAt(i) !== Char.LineFeed) return withIndent(space, lastLine(space));
  }
  return space;
}

/** White space without a line break stays as it is. */
export function withBlankLines(space: string, count: number): string {
  const last = lastBreak(space);
  return last < 0 || (last === 0 && count === 0) ? space : "\n".repeat(count + 1) + space.slice(last + 1);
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
