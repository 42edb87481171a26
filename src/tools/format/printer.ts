import type { Node } from "../../syntax/index.ts";
import { isPrefixed, type Line, type Padding, propertyPadding, valuePadding } from "./align.ts";
import { type Body, isStatement, type Item, lacksSemicolon, lastSwallowed, readBody } from "./body.ts";
import { Dependencies } from "./dependencies.ts";
import { EmptyRules } from "./empty-rules.ts";
import { HeadPrinter, type Margin } from "./head.ts";
import { spaceBlock, spaceRules } from "./layout.ts";
import type { Settings } from "./settings.ts";
import { partGroups, sortBody } from "./sort.ts";
import { hasBreak, indentBefore, lastLine, shifted, withIndent } from "./whitespace.ts";

/** Prints a stylesheet in one pass. Each body is put in order and spaced, and then its items are printed. */
export class Printer {
  private readonly source: string;
  private readonly isIndented: boolean;
  /** One level of indentation, or null to keep what is written. */
  private readonly unit: string | null;
  private readonly heads: HeadPrinter;
  private readonly isRemoved: ((rule: Node) => boolean) | undefined;
  private readonly dependencies: (() => Dependencies) | null;

  constructor(
    private readonly stylesheet: Node,
    private readonly settings: Settings,
  ) {
    const { indent, keepsMeaning } = settings;
    this.source = stylesheet.text;
    this.isIndented = stylesheet.syntax === "sass";
    this.unit = this.isIndented && !/^(?: +|\t+)$/.test(indent ?? "") ? null : indent;
    this.heads = new HeadPrinter(this.source, settings);
    const emptyRules = new EmptyRules(stylesheet, keepsMeaning);
    this.isRemoved = settings.removesEmptyRules ? (rule) => emptyRules.includes(rule) : undefined;
    let dependencies: Dependencies | undefined;
    this.dependencies = keepsMeaning ? () => (dependencies ??= new Dependencies(stylesheet)) : null;
  }

  print(): string {
    const { stripsSpaces, endsInNewline } = this.settings;
    const body = readBody(this.stylesheet, this.isRemoved);
    const text = this.body(body, 0);
    let end = this.settings.tidy(body.end);
    if (stripsSpaces) end = hasBreak(end) ? "\n" : "";
    if (endsInNewline === false) end = end.replaceAll("\n", "");
    else if (endsInNewline === true && !end.endsWith("\n") && text !== "") end += "\n";
    return text + end;
  }

  /** `depth` is that of the block's contents. */
  private block(block: Node, depth: number): string {
    const { settings } = this;
    const body = readBody(block, this.isRemoved);
    const ranks = settings.order === null ? null : sortBody(body, settings.order, this.dependencies);
    if (!this.isIndented) spaceBlock(body, settings);
    if (ranks !== null) partGroups(body, ranks);
    const text = this.body(body, depth);
    return this.isIndented ? text : `{${text}${settings.tidy(this.beforeClosingBrace(body, depth))}}`;
  }

  private beforeClosingBrace({ items, end }: Body, depth: number): string {
    const { beforeClosingBrace: chosen, indentsClosingBrace } = this.settings;
    const needsBreak = items.at(-1)?.node.type === "LineComment";
    if (chosen !== null && hasBreak(chosen)) return chosen + (this.unit?.repeat(depth - 1) ?? "");
    if (chosen !== null && !needsBreak) return chosen;
    const space = needsBreak && !hasBreak(end) ? "\n" : end;
    if (this.unit === null) return space;
    return withIndent(space, this.unit.repeat(indentsClosingBrace && chosen === null ? depth : depth - 1));
  }

  private body(body: Body, depth: number): string {
    const { settings } = this;
    const { items } = body;
    if (settings.linesBetweenRules !== null) spaceRules(body, settings.linesBetweenRules, depth === 0);
    const indent = this.unit?.repeat(depth) ?? null;
    for (const item of items)
      item.before = settings.tidy(indent === null ? item.before : withIndent(item.before, indent));
    const aligns = settings.alignsPrefixes && items.some((item) => isPrefixed(item.node));
    const padding = aligns ? this.align(items, indent) : null;

    const last = items.findLast((item) => isStatement(item.node));
    // Joining gives one flat string. A rope of every token would burden each garbage collection to the end of the file.
    const parts: string[] = [];
    let semicolonAfter = -1;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      const { node, before } = item;
      const margin = this.marginOf(item, indent);
      if (!isStatement(node) || node.type === "Raw") {
        parts.push(before, this.comment(node, margin));
      } else {
        parts.push(before, this.heads.head(node, margin, padding?.get(node) ?? 0));
        const { block } = node;
        if (block !== null) parts.push(this.block(block, depth + 1));
        else if ((settings.addsSemicolons || item !== last) && lacksSemicolon(node))
          semicolonAfter = settings.keepsMeaning ? lastSwallowed(items, i) : i;
      }
      if (i === semicolonAfter) parts.push(";");
    }
    return parts.join("");
  }

  private marginOf({ node, before }: Item, blockIndent: string | null): Margin {
    const to = lastLine(before);
    const indent = this.isIndented ? to : blockIndent;
    const from = hasBreak(before) ? (indentBefore(this.source, node.start) ?? to) : to;
    // At the top level, an option's line break is followed by just what the option says.
    return { from, to, indent: indent === "" && !this.isIndented ? null : indent };
  }

  private comment(node: Node, { from, to }: Margin): string {
    let text = shifted(node.text, from, to);
    if (node.type === "LineComment" && this.settings.stripsSpaces) text = text.trimEnd();
    if (!this.isIndented || !/[\n\f]/.test(text)) return text;
    // To Sass, a form feed starts a line too.
    text = text.replaceAll(`\f${from}`, `\f${to}`);
    // The lines of an indented comment must not mix tabs and spaces with those of the file.
    const mark = this.unit?.[0] ?? (this.settings.tab === null ? null : " ");
    return mark === null ? text : text.replace(/(?<=[\n\f])[ \t]+/g, (indent) => mark.repeat(indent.length));
  }

  /** Pads the properties, and gives the padding for the values. */
  private align(items: readonly Item[], indent: string | null): Padding {
    const lines: (Line & { readonly item: Item })[] = [];
    let line: string | null = null;
    for (const item of items) {
      const { node, before } = item;
      line = hasBreak(before) ? lastLine(before) : line === null ? null : line + before;
      if (line === null) continue;
      if (node.type === "Declaration") lines.push({ item, declaration: node, column: line.length });
      line = node.type === "Comment" ? lastLine(line + this.comment(node, this.marginOf(item, indent))) : null;
    }

    const padding = this.isIndented ? null : propertyPadding(lines);
    const values: Line[] = [];
    for (const { item, declaration, column } of lines) {
      const spaces = padding?.get(declaration) ?? 0;
      item.before += " ".repeat(spaces);
      const start = this.heads.beforeValue(declaration, this.marginOf(item, indent));
      if (!hasBreak(start)) values.push({ declaration, column: column + spaces + start.length });
    }
    return valuePadding(values);
  }
}
