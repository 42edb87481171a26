// What the flat output tree still tells of how its rules were nested in the source.
import { type CssBlock, CssKind, type CssNode, type CssRoot, type RuleSelector } from "../css/tree.ts";
import { isInvisible } from "./visibility.ts";

export function isBlock(node: CssNode): node is CssBlock {
  return node.kind === CssKind.AtRule ? node.hasBlock : "children" in node;
}

export class Nesting {
  /** For each block, the nearest of its siblings that it was written inside. */
  private readonly hosts = new Map<CssBlock, CssBlock>();
  /** The first part of a rule that other rules have cut in several. */
  private readonly firstParts = new Map<CssBlock, CssBlock>();
  /** The first parts of the style rules that print something. */
  private readonly printed = new Set<CssBlock>();

  constructor(root: CssRoot) {
    this.survey(root.children);
  }

  /** How many of the style rules that `block` was written inside are printed beside it. */
  depthOf(block: CssBlock): number {
    let depth = 0;
    for (let host = this.hosts.get(block); host !== undefined; host = this.hosts.get(host)) {
      if (this.printed.has(host)) depth++;
    }
    return depth;
  }

  /** The outermost style rule, among its siblings, that `block` is or was written inside. */
  groupOf(block: CssBlock): CssBlock | null {
    const host = this.hosts.get(block);
    if (host !== undefined) return this.groupOf(host);
    return block.kind === CssKind.StyleRule ? this.firstParts.get(block)! : null;
  }

  private survey(siblings: readonly CssNode[]): void {
    const rules = new Map<RuleSelector, CssBlock>();
    for (const node of siblings) {
      if (!isBlock(node)) continue;
      let outer = node.kind === CssKind.StyleRule ? node.selector.parent : leadingSelector(node);
      while (outer !== null && !rules.has(outer)) outer = outer.parent;
      if (outer !== null) this.hosts.set(node, rules.get(outer)!);
      if (node.kind === CssKind.StyleRule) {
        const first = rules.get(node.selector) ?? node;
        rules.set(node.selector, first);
        this.firstParts.set(node, first);
        if (!isInvisible(node)) this.printed.add(first);
      }
      this.survey(node.children);
    }
  }
}

/** An at-rule that rose out of a style rule starts with a copy of that rule. */
function leadingSelector(block: CssBlock): RuleSelector | null {
  const first = block.children.at(0);
  if (first === undefined || !isBlock(first)) return null;
  return first.kind === CssKind.StyleRule ? first.selector : leadingSelector(first);
}
