import { CssKind, type CssNode } from "../css/tree.ts";

/** Whether a node prints nothing in the expanded style. */
export function isInvisible(node: CssNode): boolean {
  switch (node.kind) {
    case CssKind.StyleRule:
      return node.selector.extended.isInvisible || node.children.every(isInvisible);
    case CssKind.KeyframeBlock:
    case CssKind.Media:
    case CssKind.Supports:
      return node.children.every(isInvisible);
    default:
      // An unknown at-rule may mean something even when it is empty.
      return false;
  }
}
