import type { Span } from "../../source/file.ts";
import {
  type CssBlock,
  type CssComment,
  type CssDeclaration,
  CssKind,
  type CssNode,
  type CssRoot,
} from "../css/tree.ts";
import { foldComment, foldLines } from "./layout.ts";
import { isBlock, Nesting } from "./nesting.ts";
import { isMapLink, isStatement, Printer } from "./printer.ts";
import { isInvisible } from "./visibility.ts";

/** Prints the styles of Ruby Sass and LibSass, `nested` and `compact`, in which a block closes on its last line. */
export class ClassicPrinter extends Printer {
  private readonly isCompact = this.options.style === "compact";
  private nesting!: Nesting;

  override stylesheet(root: CssRoot): void {
    this.nesting = new Nesting(root);
    this.members(visible(root.children), null, this.layout.newline);
  }

  protected override block(node: CssBlock, lineBreak: string): boolean {
    const members = visible(node.children);
    this.text.add(" {");
    this.members(members, node, lineBreak + this.layout.indent);
    this.text.add(members.length === 0 ? "}" : " }");
    return true;
  }

  protected override selectorBreak(lineBreak: string): string {
    return this.isCompact ? " " : lineBreak;
  }

  protected override rawValue(text: string, node: CssDeclaration, lineBreak: string): string {
    return this.isCompact ? foldLines(text) : super.rawValue(text, node, lineBreak);
  }

  protected override comment(node: CssComment, lineBreak: string): void {
    if (this.isCompact && !node.text.startsWith("/*!")) this.write(foldComment(node.text), node.span);
    else super.comment(node, lineBreak);
  }

  private members(nodes: readonly CssNode[], parent: CssBlock | null, lineBreak: string): void {
    const properties: Span[] = [];
    let previous: CssNode | null = null;
    for (const node of nodes) {
      const ownBreak = this.isCompact ? lineBreak : lineBreak + this.layout.indent.repeat(this.depth(node, properties));
      if (previous !== null && this.needsBlankLine(previous, node, parent)) this.text.add(this.layout.newline);
      if (parent !== null && this.staysOnLine(previous, node, parent)) this.text.add(" ");
      else if (parent !== null || previous !== null) this.text.add(ownBreak);
      this.node(node, ownBreak);
      if (isStatement(node)) this.text.add(";");
      if (parent === null) this.text.settle();
      previous = node;
    }
  }

  /** `properties` holds the declarations that the previous one was nested in, and that one itself. */
  private depth(node: CssNode, properties: Span[]): number {
    if (isBlock(node)) return this.nesting.depthOf(node);
    if (node.kind !== CssKind.Declaration) return 0;
    while (properties.length > 0 && !encloses(properties.at(-1)!, node.span)) properties.pop();
    return properties.push(node.span) - 1;
  }

  /** What one style rule produced makes a group, and a blank line follows it. */
  private needsBlankLine(previous: CssNode, next: CssNode, parent: CssBlock | null): boolean {
    if (!isBlock(previous) || (this.isCompact && parent !== null)) return false;
    const group = this.nesting.groupOf(previous);
    if (group === null) return previous.isGroupEnd;
    return !isBlock(next) || this.nesting.groupOf(next) !== group;
  }

  private staysOnLine(previous: CssNode | null, node: CssNode, parent: CssBlock): boolean {
    if (!this.isCompact) return false;
    if (previous === null || parent.kind === CssKind.StyleRule || parent.kind === CssKind.KeyframeBlock) return true;
    return previous.kind === CssKind.Declaration && node.kind === CssKind.Declaration;
  }
}

function visible(nodes: readonly CssNode[]): CssNode[] {
  return nodes.filter((node) => (node.kind === CssKind.Comment ? !isMapLink(node) : !isInvisible(node)));
}

function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start < inner.start && inner.end <= outer.end;
}
