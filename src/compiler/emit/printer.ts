import { Char, isQuote } from "../../source/characters.ts";
import { locate } from "../../source/diagnostic.ts";
import type { Span } from "../../source/file.ts";
import { type Limits, pastLimit } from "../../source/limits.ts";
import { mediaQueryToCss } from "../css/media-query.ts";
import {
  type CssAtRule,
  type CssBlock,
  type CssComment,
  type CssDeclaration,
  type CssImport,
  CssKind,
  type CssMedia,
  type CssNode,
  type CssRoot,
  type CssStyleRule,
} from "../css/tree.ts";
import { selectorToCss } from "../selectors/serialize.ts";
import { EXPANDED, valueFormat, type ValueFormat } from "../values/format.ts";
import { quoteString } from "../values/serialize-string.ts";
import { toCss } from "../values/serialize.ts";
import { ValueKind } from "../values/value.ts";

import { foldLines, reindent, trailsOnSameLine } from "./layout.ts";
import { sourceComment } from "./source-comment.ts";
import type { Origins } from "./source-map.ts";
import { Text } from "./text.ts";

export const STYLES = ["expanded", "compressed", "nested", "compact"] as const;

/** The whitespace of every style but the compressed one. */
export interface Layout {
  readonly indent: string;
  readonly newline: string;
  /** What ends `@charset`, and the lines within a comment or a custom property. */
  readonly textNewline: string;
}

export interface PrintOptions {
  readonly style: (typeof STYLES)[number];
  readonly limits: Limits;
  readonly layout?: Layout;
  /** If given, a comment says where each style rule was written, with paths relative to this folder's URL. */
  readonly sourceCommentsFrom?: string;
}

/** The text that goes with one line break.  */
interface Breaks {
  readonly afterStatement: string;
  /** The line break one level deeper. */
  readonly inner: string;
  readonly close: string;
}

const DEFAULT_LAYOUT: Layout = { indent: "  ", newline: "\n", textNewline: "\n" };

/**
 * Prints a tree in one pass. A block is printed on the assumption that something in it is visible, and taken back if
 * nothing was.
 *
 * Each method's `lineBreak` starts a new line at the node's own depth. It is empty in the compressed style.
 */
export class Printer {
  protected readonly text = new Text();
  /** By the length of their line break. */
  private readonly breaks: Breaks[] = [];

  readonly layout: Layout;
  /** That of the latest declaration. Precision differs only between dialects, so it seldom changes. */
  private format: ValueFormat;
  private readonly sourceCommentsFrom: string | null;
  private readonly compressed: boolean;
  /** A space that only the reader needs. */
  private readonly space: string;
  private readonly colon: string;
  private readonly comma: string;
  private readonly outputSize: number;

  constructor(
    protected readonly options: PrintOptions,
    private readonly origins: Origins | null,
  ) {
    this.compressed = options.style === "compressed";
    this.outputSize = options.limits.outputSize;
    this.layout = options.layout ?? DEFAULT_LAYOUT;
    this.format = valueFormat(EXPANDED.precision, this.compressed, options.limits.stringLength);
    this.sourceCommentsFrom = this.compressed ? null : (options.sourceCommentsFrom ?? null);
    this.space = this.compressed ? "" : " ";
    this.colon = `:${this.space}`;
    this.comma = `,${this.space}`;
  }

  stylesheet(root: CssRoot): void {
    this.children(root.children, null, this.compressed ? "" : this.layout.newline);
  }

  /** All that has been printed, after `prefix` if some of it is not ASCII. */
  finish(prefix: string): string {
    const css = this.text.finish(prefix);
    const shift = css.length - this.text.length;
    if (shift > 0) this.origins?.relocate((offset) => offset + shift);
    return css;
  }

  /** Prints the visible nodes, and returns how many they were. */
  private children(nodes: readonly CssNode[], parent: CssBlock | null, lineBreak: string): number {
    const { text } = this;
    let previous: CssNode | null = null;
    let count = 0;
    let needsSemicolon = false;
    const breaks = this.breaks[lineBreak.length] ?? this.breaksFor(lineBreak);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (node.kind === CssKind.Declaration) {
        if (previous !== null || parent !== null) text.add(needsSemicolon ? breaks.afterStatement : lineBreak);
        this.declaration(node, lineBreak);
        previous = node;
        needsSemicolon = true;
        count++;
        continue;
      }
      if (this.isPlainlyInvisible(node)) continue;
      if (parent === null) text.settle();
      const { count: piecesBefore, length: lengthBefore } = text;
      if (node.kind === CssKind.Comment && this.trails(node, previous ?? parent)) {
        text.add(needsSemicolon ? "; " : " ");
        this.comment(node, this.layout.newline);
      } else {
        if (previous !== null || parent !== null) text.add(needsSemicolon ? breaks.afterStatement : lineBreak);
        if (parent === null && previous !== null && previous.kind !== CssKind.Declaration && previous.isGroupEnd)
          text.add(lineBreak);
        if (!this.node(node, lineBreak)) {
          text.rewind(piecesBefore, lengthBefore);
          this.origins?.truncate(lengthBefore);
          continue;
        }
      }
      previous = node;
      needsSemicolon = node.kind !== CssKind.StyleRule && isStatement(node);
      count++;
    }
    if (needsSemicolon && !this.compressed) text.add(";");
    return count;
  }

  private breaksFor(lineBreak: string): Breaks {
    return (this.breaks[lineBreak.length] = {
      afterStatement: `;${lineBreak}`,
      inner: this.compressed ? "" : lineBreak + this.layout.indent,
      close: `${lineBreak}}`,
    });
  }

  /** What can be told without looking into a block. */
  private isPlainlyInvisible(node: Exclude<CssNode, CssDeclaration>): boolean {
    if (node.kind === CssKind.StyleRule) return node.children.length === 0 || node.selector.extended.isInvisible;
    return this.compressed && node.kind === CssKind.Comment && node.text.charCodeAt(2) !== Char.Exclamation;
  }

  private trails(node: CssNode, previous: CssNode | null): boolean {
    if (this.compressed || previous === null || node.kind !== CssKind.Comment) return false;
    return trailsOnSameLine(node.span, previous.span);
  }

  /** Returns false if the node turns out to be invisible. */
  protected node(node: CssNode, lineBreak: string): boolean {
    switch (node.kind) {
      case CssKind.Declaration:
        this.declaration(node, lineBreak);
        return true;
      case CssKind.StyleRule:
        this.selector(node, lineBreak);
        return this.block(node, lineBreak);
      case CssKind.Media:
        this.write(this.mediaPrelude(node), node.span);
        return this.block(node, lineBreak);
      case CssKind.Supports:
        this.write(this.prelude("@supports", node.condition), node.span);
        return this.block(node, lineBreak);
      case CssKind.KeyframeBlock:
        this.write(node.selectors.join(this.comma), node.selectorSpan);
        return this.block(node, lineBreak);
      case CssKind.AtRule:
        this.atRule(node, lineBreak);
        return true;
      case CssKind.Comment:
        this.comment(node, lineBreak);
        return true;
      case CssKind.Import:
        this.write(this.importRule(node), node.span);
        return true;
    }
  }

  protected write(text: string, origin: Span): void {
    const start = this.text.length;
    const { outputSize } = this;
    if (start + text.length > outputSize) throw pastLimit("outputSize", outputSize, origin);
    this.origins?.add(origin, start, start + text.length);
    this.text.add(text);
  }

  private selector({ selector }: CssStyleRule, lineBreak: string): void {
    if (this.sourceCommentsFrom !== null)
      this.text.add(sourceComment(selector.span, this.sourceCommentsFrom) + lineBreak);
    this.write(selectorToCss(selector.extended, this.compressed, this.selectorBreak(lineBreak)), selector.span);
  }

  /** What follows a comma that ended a line of the source. */
  protected selectorBreak(lineBreak: string): string {
    return lineBreak;
  }

  /** Prints a node's braces and children, and returns whether any of those was visible. */
  protected block(node: CssBlock, lineBreak: string): boolean {
    this.text.add(this.compressed ? "{" : " {");
    const { inner, close } = this.breaks[lineBreak.length];
    const count = this.children(node.children, node, inner);
    if (this.compressed || count === 0) this.text.add("}");
    else
      this.text.add(
        count === 1 && node.children[0].kind !== CssKind.Declaration && this.holdsTrailingComment(node) ? " }" : close,
      );
    return count > 0;
  }

  private holdsTrailingComment(node: CssBlock): boolean {
    const { children } = node;
    for (let i = 0; i < children.length; i++)
      if (children[i].kind === CssKind.Comment) return this.trails(children[i], node);
    return false;
  }

  private declaration(node: CssDeclaration, lineBreak: string): void {
    const { value, span } = node;
    const isRaw = span.isRaw && value.kind === ValueKind.String;
    let text: string;
    if (isRaw) text = this.rawValue(value.text, node, lineBreak);
    else if (value.kind === ValueKind.String && value.needsNoEscape && !value.quoted) text = value.text;
    else text = this.valueText(node);
    const colon = isRaw ? ":" : this.colon;
    if (this.origins === null && this.text.length + node.name.length + text.length < this.outputSize - 1) {
      this.text.addThree(node.name, colon, text);
      return;
    }
    this.write(node.name, span);
    this.text.add(colon);
    this.write(text, isRaw ? span.value : node.valueOrigin);
  }

  private valueText({ value, span, precision }: CssDeclaration): string {
    if (precision !== this.format.precision) this.format = valueFormat(precision, this.compressed, this.format.longest);
    try {
      return toCss(value, this.format);
    } catch (error) {
      throw locate(error, span.value);
    }
  }

  protected rawValue(text: string, node: CssDeclaration, lineBreak: string): string {
    return this.compressed ? foldLines(text) : this.reindented(text, node.span, lineBreak);
  }

  private reindented(text: string, origin: Span, lineBreak: string): string {
    const { newline, textNewline } = this.layout;
    return reindent(text, origin, this.compressed ? "\n" : textNewline, lineBreak.slice(newline.length));
  }

  protected comment(node: CssComment, lineBreak: string): void {
    if (!isMapLink(node)) this.write(this.reindented(node.text, node.span, lineBreak), node.span);
  }

  private atRule(node: CssAtRule, lineBreak: string): void {
    this.write(node.value === null ? `@${node.name}` : `@${node.name} ${node.value}`, node.span);
    // Nothing is known about the rule, so it is kept even when it is empty.
    if (node.hasBlock) this.block(node, lineBreak);
  }

  private mediaPrelude({ queries }: CssMedia): string {
    return this.prelude(
      "@media",
      queries.length === 1 ? mediaQueryToCss(queries[0], this.compressed) : this.queryList(queries),
    );
  }

  private queryList(queries: CssMedia["queries"]): string {
    return queries.map((query) => mediaQueryToCss(query, this.compressed)).join(this.comma);
  }

  private prelude(keyword: string, condition: string): string {
    return keyword + (condition.charCodeAt(0) === Char.OpenParen ? this.space : " ") + condition;
  }

  private importRule({ url, modifiers }: CssImport): string {
    const rule = `@import${this.space}${this.compressed ? urlAsString(url) : url}`;
    return modifiers === null ? rule : rule + this.space + modifiers;
  }
}

/** A link to the source map of an input would be wrong for the output. */
export function isMapLink({ text }: CssComment): boolean {
  return text.startsWith("/*# sourceMappingURL=") || text.startsWith("/*# sourceURL=");
}

/** Whether the node is ended by a semicolon. */
export function isStatement(node: CssNode): boolean {
  if (node.kind === CssKind.AtRule) return !node.hasBlock;
  return node.kind === CssKind.Declaration || node.kind === CssKind.Import;
}

/** An import's URL without the `url()` that it may have. */
function urlAsString(url: string): string {
  if (!url.startsWith("url(")) return url;
  const contents = url.slice("url(".length, -1);
  return isQuote(contents.charCodeAt(0)) ? contents : quoteString(contents);
}
