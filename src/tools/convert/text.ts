import { hasLineBreak } from "../../source/characters.ts";
import type { Node } from "../../syntax/index.ts";

const LINE_BREAK = /\r\n|[\n\r\f]/;

export function splitLines(text: string): string[] {
  return text.split(LINE_BREAK);
}

/** The spaces and tabs that a line starts with. */
export function marginOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

/** Unlike `trim`, leaves no-break spaces and their like, which are text to CSS. */
export function trimLine(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line.slice(marginOf(line).length, end);
}

export function joinLines(text: string): string {
  return hasLineBreak(text) ? splitLines(text).map(trimLine).filter(Boolean).join(" ") : text;
}

export function leavesOf(nodes: readonly Node[], leaves: Node[] = []): Node[] {
  for (const node of nodes) {
    if (node.children.length === 0) leaves.push(node);
    else leavesOf(node.children, leaves);
  }
  return leaves;
}

/** A Sass string that holds exactly `text`. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]|#(?=\{)/g, "\\$&")}"`;
}
