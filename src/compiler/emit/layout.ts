// The parts of the source's layout that survive in the output.
import { Char, isSpaceOrTab } from "../../source/characters.ts";
import type { Span } from "../../source/file.ts";

/** Bounds the search for a line's start in a minified file. */
const FARTHEST_COLUMN = 4096;

/** Whether a comment was written on the line where `previous` ends, or where its block opens if it is inside. */
export function trailsOnSameLine(comment: Span, previous: Span): boolean {
  const { file } = comment;
  if (file !== previous.file && (file.url !== previous.file.url || file.text !== previous.file.text)) return false;
  let anchor = previous.end;
  if (previous.start <= comment.start && comment.end <= previous.end) {
    // The same comment twice, from a loop or a mixin.
    if (previous.start === comment.start) return false;
    anchor = Math.max(previous.start, file.text.lastIndexOf("{", comment.start - 1));
  }
  const first = Math.min(anchor, comment.start);
  for (let i = Math.max(anchor, comment.start) - 1; i >= first; i--) if (endsLine(file.text, i)) return false;
  return true;
}

function endsLine(text: string, offset: number): boolean {
  const char = text.charCodeAt(offset);
  return char === Char.LineFeed || char === Char.CarriageReturn;
}

/**
 * Moves the lines of `text` after the first to a new indentation, keeping their depth relative to each other and to
 * the place where it was written. Blank lines at its end become a space.
 */
export function reindent(text: string, origin: Span, newline: string, indentation: string): string {
  if (!text.includes("\n")) return text;
  const [first, ...lines] = text.split("\n");
  let margin = columnOf(origin);
  let last = -1;
  for (let i = 0; i < lines.length; i++) {
    const depth = depthOf(lines[i]);
    if (depth === lines[i].length) continue;
    margin = Math.min(margin, depth);
    last = i;
  }
  if (last < 0) return `${first.replace(/(?<!\\)[ \t\r\f]+$/, "")} `;
  let result = first;
  for (let i = 0; i <= last; i++) {
    result += depthOf(lines[i]) === lines[i].length ? newline : newline + indentation + lines[i].slice(margin);
  }
  return last < lines.length - 1 ? `${result} ` : result;
}

/** Without counting the lines of the whole file. A byte order mark takes no room. */
function columnOf({ file: { text }, start }: Span): number {
  let lineStart = start;
  while (lineStart > 0 && start - lineStart < FARTHEST_COLUMN && !endsLine(text, lineStart - 1)) lineStart--;
  return start - lineStart - (lineStart === 0 && text.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0);
}

function depthOf(line: string): number {
  let depth = 0;
  while (depth < line.length && isSpaceOrTab(line.charCodeAt(depth))) depth++;
  return depth;
}

/** Replaces each line break, and the whitespace after it, with a space. */
export function foldLines(text: string): string {
  return text.includes("\n") ? text.replace(/\n[ \t\n\r\f]*/g, " ") : text;
}

/** Puts a comment on one line, without the asterisks that began its other lines. */
export function foldComment(text: string): string {
  return text.replace(/\n[ \t]*(?:\*(?!\/)[ \t]*)?/g, " ");
}
