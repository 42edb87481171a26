// The white space between a body's items.
import type { Node } from "../../syntax/index.ts";
import { type Body, isAssignment, isElse, isStatement, type Item } from "./body.ts";
import type { Settings } from "./settings.ts";
import { hasBreak, lastLine } from "./whitespace.ts";

/** Decides which of the items between two braces start a line. */
export function spaceBlock(body: Body, { afterOpeningBrace, betweenDeclarations }: Settings): void {
  if (betweenDeclarations !== null) spaceDeclarations(body, betweenDeclarations);
  const first = body.items.at(0);
  if (afterOpeningBrace !== null) {
    if (first === undefined) body.end = afterOpeningBrace;
    // A `//` comment beside the brace is about that line.
    else if (first.node.type !== "LineComment" || hasBreak(first.before)) first.before = afterOpeningBrace;
  }
  endLineComments(body);
}

/** Sets `space-between-declarations`. A comment that has a line to itself keeps the white space around it. */
function spaceDeclarations({ items }: Body, space: string): void {
  let previous: Node | null = null;
  for (const item of items) {
    const { node } = item;
    if (!isStatement(node)) {
      if (hasBreak(item.before)) previous = null;
      continue;
    }
    if (previous !== null) {
      const needsLine = hasBreak(space) && !hasBreak(item.before) && !isElse(node);
      if (needsLine || (isAssignment(node) && previous.block === null)) item.before = space;
    }
    previous = node;
  }
}

/** Sets `lines-between-rulesets`: the blank lines above a rule, or above the comments that introduce it. */
export function spaceRules({ items }: Body, count: number, isTopLevel: boolean): void {
  let previous = -1;
  let indent = "";
  for (let i = 0; i < items.length; i++) {
    const { node, before } = items[i];
    if (hasBreak(before) && !isTopLevel) indent = lastLine(before);
    if (!isStatement(node)) continue;
    if (previous >= 0 && node.block !== null && !isAssignment(node) && !isElse(node)) {
      const between = items.slice(previous + 1, i + 1);
      const first = between.find((item) => hasBreak(item.before)) ?? between.find((item) => item.node.text !== ";")!;
      first.before = "\n".repeat(count + 1) + (hasBreak(first.before) ? lastLine(first.before) : indent);
    }
    previous = i;
  }
}

/** Gives back the line break that must end a `//` comment, wherever another option has taken it. */
function endLineComments({ items }: Body): void {
  let lineStart = "\n";
  let previous: Item | null = null;
  for (const item of items) {
    if (hasBreak(item.before)) lineStart = `\n${lastLine(item.before)}`;
    else if (previous?.node.type === "LineComment") item.before = lineStart;
    previous = item;
  }
}
