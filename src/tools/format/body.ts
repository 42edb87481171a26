import type { Node } from "../../syntax/index.ts";
import { hasBreak } from "./whitespace.ts";

/** A statement, a comment or a stray semicolon, with the white space that goes before it. */
export interface Item {
  readonly node: Node;
  before: string;
}

/** The contents of a stylesheet or a block. Formatting rearranges these, and never edits the tree. */
export interface Body {
  items: Item[];
  /** The white space after the last item. */
  end: string;
}

/** For the node of an item, which is never a space. */
export function isStatement(node: Node): boolean {
  const { type } = node;
  return type !== "Comment" && type !== "LineComment" && type !== "Punctuation";
}

export function isAssignment(node: Node): boolean {
  return node.type === "Declaration" || node.type === "VariableDeclaration";
}

export function isElse(node: Node): boolean {
  return node.type === "AtRule" && (node.name === "else" || node.name === "elseif");
}

/** Whether a statement could end in a semicolon, and does not. */
export function lacksSemicolon(node: Node): boolean {
  if (node.syntax === "sass" || !isStatement(node) || node.type === "Raw") return false;
  const last = node.children[node.children.length - 1];
  return last.type !== "Block" && last.text !== ";";
}

/**
 * Sass drops the loud comments after a statement that lacks its semicolon. This is the index of the last of those, or
 * else `index`, which is that of the statement.
 */
export function lastSwallowed(items: readonly Item[], index: number): number {
  const { syntax, start } = items[index].node;
  let last = index;
  for (let i = index + 1; syntax === "scss" && i < items.length; i++) {
    const { node } = items[i];
    if (isStatement(node) || node.start < start) break;
    if (node.type === "Comment") last = i;
  }
  return last;
}

/** `isRemoved` chooses statements to leave out. The white space around them stays, unless it is an indented line's. */
export function readBody(container: Node, isRemoved?: (node: Node) => boolean): Body {
  const { children } = container;
  const isIndented = container.syntax === "sass";
  const braces = container.type === "Block" && !isIndented ? 1 : 0;
  const items: Item[] = [];
  let before = "";
  for (let i = braces; i < children.length - braces; i++) {
    const node = children[i];
    if (node.type === "Space") {
      before += node.text;
    } else if (node.type === "Rule" && isRemoved?.(node)) {
      if (isIndented) before = "";
    } else {
      items.push({ node, before });
      before = "";
    }
  }
  return { items, end: before };
}

/** A statement with the comments above it, and those after it on its line. */
export interface Run {
  readonly statement: Node;
  readonly items: Item[];
}

/** The runs hold every item, but for any comments on lines of their own after the last statement. */
export function runsOf(items: readonly Item[]): Run[] {
  const runs: Run[] = [];
  let start = 0;
  for (let i = 0; i < items.length; i++) {
    const statement = items[i].node;
    if (!isStatement(statement)) continue;
    while (i + 1 < items.length && !isStatement(items[i + 1].node) && !hasBreak(items[i + 1].before)) i++;
    runs.push({ statement, items: items.slice(start, i + 1) });
    start = i + 1;
  }
  return runs;
}
