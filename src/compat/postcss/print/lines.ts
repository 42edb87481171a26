import type { ChildNode, Container, Declaration } from "postcss";
import { hasLineBreak } from "../../../source/characters.ts";
import { indentIn, isIndented, parsedSyntax } from "../input.ts";
import { textOf } from "../spelling.ts";
import { important, Printer } from "./printer.ts";

/** What the indented syntax writes in place of `@mixin`, `@include` or a colon, or before an odd selector. */
interface Shorthand {
  readonly mark: string;
  readonly gap: string;
}

/**
 * The indented syntax and SugarSS. Indentation carries meaning here, so a node's own is kept only while it fits the
 * node's place: plugins move nodes, and know nothing of that.
 */
export class LinePrinter extends Printer {
  private step = "  ";
  private lineBreak = "\n";

  protected topLevel(root: Container): void {
    const blocks = root.nodes?.flatMap((node) => (node as Container).nodes ?? []) ?? [];
    this.step = root.raws.indent || (blocks.map(ownIndent).find(Boolean) ?? this.step);
    if (/^[^\n]*\r\n/.test(root.source?.input.css ?? "")) this.lineBreak = "\r\n";
    this.body(root, null);
  }

  protected statement(node: ChildNode, indent: string = ownIndent(node) ?? ""): void {
    let text = node.type === "comment" ? this.comment(node) : this.line(node);
    const former = ownIndent(node) ?? "";
    if (former !== indent && (node.type === "comment" || isNative(node))) {
      text = text.replaceAll(`\n${former}`, `\n${indent}`);
    }
    const container = node as Container;
    if (container.first === undefined) return this.builder(text, node);
    this.builder(text, node, "start");
    this.body(container, indent);
  }

  protected override colon(node: Declaration): string {
    const colon = super.colon(node);
    const isSpaced = /:\s/.test(colon) || node.value === "";
    return isSpaced || parsedSyntax(node) === this.syntax ? colon : `${colon} `;
  }

  private line(node: Exclude<ChildNode, { type: "comment" }>): string {
    // Under braces a line may break anywhere.
    if (!isNative(node)) return this.head(node, "css").replace(/[ \t]*[\n\r\f]\s*/g, " ");
    if (this.syntax === "sugarss") return this.head(node, this.syntax) + ((node.raws.sssBetween as string) ?? "");
    const { shorthand, sassEnding = "" } = node.raws as { shorthand?: Shorthand; sassEnding?: string };
    return ((shorthand && shortForm(node, shorthand)) ?? this.head(node, this.syntax)) + sassEnding;
  }

  /** `outer` is the container's indentation, or null for the root. */
  private body(container: Container, outer: string | null): void {
    const nodes = container.nodes ?? [];
    const indent = outer === null ? "" : this.indentOf(nodes, outer);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      const previous = i > 0 ? nodes[i - 1] : undefined;
      const before = node.raws.before ?? "";
      const own = indentIn(before);
      const isOpening = outer === null && i === 0;
      if (!isOpening && !hasLineBreak(before) && this.mayTrail(node, previous)) {
        this.builder(before);
        this.statement(node, "");
        continue;
      }
      const isApart = this.syntax === "sugarss" && node.raws.extraIndent !== undefined;
      const chosen = isApart && (outer === null || isDeeper(own, outer)) ? own : indent;
      let lines = before.slice(0, before.length - own.length);
      // Under braces it may hold stray semicolons, and the mark of a browser hack.
      const hack = !isNative(node) && node.type === "decl" ? (/[*_]$/.exec(before)?.[0] ?? "") : "";
      if (!isNative(node)) lines = lines.replace(/[^\r\n]/g, "");
      this.builder((isOpening || hasLineBreak(lines) ? lines : this.lineBreak) + chosen + hack);
      this.statement(node, chosen);
    }
  }

  /** A comment may stay at the end of a line that is open: its block's first, or a statement's without a block. */
  private mayTrail(node: ChildNode, previous: ChildNode | undefined): boolean {
    if (node.type !== "comment" || !isNative(node)) return false;
    if (previous === undefined) return this.syntax === "sass";
    return !this.isInline(previous) && (previous as Container).first === undefined && !previous.raws.unclosed;
  }

  /** The least of the indentations that fit, since Autoprefixer pads some declarations to line up their names. */
  private indentOf(nodes: readonly ChildNode[], outer: string): string {
    let least: string | null = null;
    for (const node of this.syntax === "sass" ? nodes : []) {
      const indent = isNative(node) ? ownIndent(node) : null;
      if (indent !== null && isDeeper(indent, outer) && (least === null || indent.length < least.length))
        least = indent;
    }
    return least ?? outer + this.step;
  }
}

function isNative(node: ChildNode): boolean {
  return isIndented(parsedSyntax(node));
}

/** The indentation that a node was written with, or null if it did not start a line. */
function ownIndent({ raws: { before = "" } }: ChildNode): string | null {
  return hasLineBreak(before) ? indentIn(before) : null;
}

function isDeeper(indent: string, outer: string): boolean {
  return indent.length > outer.length && indent.startsWith(outer);
}

/** Null once an at-rule has been given a name that its mark does not stand for. */
function shortForm(node: Exclude<ChildNode, { type: "comment" }>, { mark, gap }: Shorthand): string | null {
  if (node.type === "rule") return mark + textOf(node, "selector", "sass");
  if (node.type === "decl") return mark + node.prop + gap + textOf(node, "value", "sass") + important(node);
  return node.name === (mark === "=" ? "mixin" : "include") ? mark + gap + textOf(node, "params", "sass") : null;
}
