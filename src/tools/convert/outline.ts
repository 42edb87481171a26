// A stylesheet as statements and comments, without the braces, semicolons and indentation that gave it its shape.
import type { Node } from "../../syntax/index.ts";
import { isSass } from "./options.ts";
import { hasLiteralPrelude, hasLiteralValue, isElse } from "./statements.ts";
import { marginOf, splitLines } from "./text.ts";

interface Placed {
  readonly node: Node;
  /** The line breaks before it: 0 on the line of what precedes it, 2 after one blank line. */
  breaks: number;
  /** The width of the indentation of its line in the source. */
  readonly margin: number;
}

export interface Comment extends Placed {
  readonly kind: "comment";
  /** Whether it stands where Sass skips any comment, so that it must stay out of the CSS wherever it moves. */
  isSkipped: boolean;
}

export interface Statement extends Placed {
  readonly kind: "statement";
  /** All that precedes its block or semicolon. */
  readonly head: Node[];
  readonly body: Item[] | null;
}

export type Item = Comment | Statement;

/** The items of a stylesheet or a block. */
export function outline(container: Node, outerMargin: number = 0): Item[] {
  const items: Item[] = [];
  let breaks = 0;
  let margin = outerMargin;
  let last: Statement | null = null;
  let space: Node[] = [];
  for (const node of container.children) {
    if (node.is("Space")) {
      const lines = splitLines(node.text);
      breaks += lines.length - 1;
      if (lines.length > 1) margin = marginOf(lines[lines.length - 1]).length;
      space = [node];
      continue;
    }
    // A `Raw` node here is the mark of an HTML comment, which CSS ignores.
    if (node.is("Punctuation") || node.is("Raw")) continue;
    if (!node.isTrivia) {
      last = addStatement(items, { node, breaks, margin });
    } else if (node.is("Comment") && last !== null && takesComment(last, breaks, items.at(-1) === last)) {
      last.head.push(...space, node);
    } else {
      const isSkipped = node.syntax === "sass" ? breaks === 0 && items.length > 0 : last !== null && isOpen(last);
      items.push({ kind: "comment", node, breaks, margin, isSkipped });
    }
    breaks = 0;
    space = [];
  }
  return items;
}

/** Whether a Sass statement ends with neither a block nor a semicolon, so that the comments after it are inside it. */
function isOpen({ node, body }: Statement): boolean {
  return isSass(node.syntax) && body === null && node.children.at(-1)?.text !== ";";
}

function takesComment(statement: Statement, breaks: number, isAdjacent: boolean): boolean {
  if (!isAdjacent || !isOpen(statement)) return false;
  const { node } = statement;
  return breaks === 0 || (node.syntax === "scss" && (hasLiteralValue(node) || hasLiteralPrelude(node)));
}

function addStatement(items: Item[], { node, breaks, margin }: Placed): Statement {
  const { block } = node;
  const head = node.children.filter((child) => child !== block && !(child.is("Punctuation") && child.text === ";"));
  const remarks: Comment[] = [];
  for (let end = head[head.length - 1]; end.is("Space") || end.is("LineComment"); end = head[head.length - 1]) {
    head.pop();
    if (end.is("LineComment")) remarks.unshift({ kind: "comment", node: end, breaks: 0, margin, isSkipped: false });
  }
  let body = block === null ? null : [...remarks, ...outline(block, margin)];
  // The indented syntax has no room for comments between two clauses, so they move into the second.
  for (let above = items.at(-1); above?.kind === "comment" && isElse(node); above = items.at(-1)) {
    items.pop();
    above.breaks = 1;
    above.isSkipped = true;
    (body ??= []).unshift(above);
  }
  const statement: Statement = { kind: "statement", node, breaks, margin, head, body };
  items.push(statement);
  if (block === null) items.push(...remarks);
  return statement;
}
