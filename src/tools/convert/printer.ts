// Lays an outline out in lines: with braces and semicolons, or by indentation alone.
import type { Node } from "../../syntax/index.ts";
import { commentLines } from "./comments.ts";
import { writeHead } from "./head.ts";
import { hasBraces, type Settings } from "./options.ts";
import type { Comment, Item, Statement } from "./outline.ts";
import { hasLiteralValue, impliesBlock, isElse, isStyleRule, ruleName } from "./statements.ts";

export interface Line {
  /** A statement's head is one `Line`, whatever breaks it holds. */
  text: string;
  /** The statement or comment that it came from. */
  readonly source: Node;
  /** How many blocks enclose the statement that starts here, or null if none does. */
  readonly depth: number | null;
}

/** What the last line ends with, which decides whether a comment can join it. */
const enum Tail {
  Sealed,
  Open,
  /** A statement that would take a comment after it for its own text. */
  Greedy,
}

export function print(items: readonly Item[], settings: Settings): Line[] {
  const printer = new Printer(settings);
  printer.items(items, 0);
  return printer.lines;
}

class Printer {
  readonly lines: Line[] = [];
  private readonly hasBraces: boolean;
  private tail = Tail.Sealed;
  /** The blank lines to put before the next line. */
  private blanks = 0;

  constructor(private readonly settings: Settings) {
    this.hasBraces = hasBraces(settings.to);
  }

  items(items: readonly Item[], depth: number): void {
    let previous: Item | null = null;
    for (const item of items) {
      // Minified text has no blank lines to keep, so its rules are given some.
      const isCrowded = depth === 0 && item.breaks === 0 && item.kind === "statement" && previous?.node.block != null;
      this.blanks = Math.max(this.blanks, isCrowded ? 1 : item.breaks - 1);
      if (item.kind === "comment") this.comment(item, depth);
      else this.statement(item, depth);
      previous = item;
    }
  }

  private add(text: string, source: Node, depth: number | null = null): void {
    for (; this.blanks > 0; this.blanks--)
      if (this.lines.length > 0) this.lines.push({ text: "", source, depth: null });
    this.lines.push({ text, source, depth });
    this.tail = Tail.Sealed;
  }

  private append(text: string): void {
    this.lines[this.lines.length - 1].text += text;
  }

  private comment(comment: Comment, depth: number): void {
    const { node, breaks } = comment;
    const { to, unit } = this.settings;
    const lines = commentLines(comment, this.settings);
    if (lines.length === 0) return;
    const indent = unit.repeat(depth);
    const isSilent = lines[0].startsWith("//");
    // The indented syntax skips a block comment that does not start its line.
    const trails = breaks === 0 && lines.length === 1 && (isSilent || to !== "sass");
    if (trails && this.tail === Tail.Open) {
      this.append(` ${lines[0]}`);
      if (isSilent) this.tail = Tail.Sealed;
    } else if (trails && this.tail === Tail.Greedy) {
      this.lines.splice(-1, 0, { text: indent + lines[0], source: node, depth: null });
    } else {
      this.add(lines.map((line) => line && indent + line).join("\n"), node);
    }
  }

  private statement(statement: Statement, depth: number): void {
    const { node } = statement;
    const { unit, braces } = this.settings;
    const indent = unit.repeat(depth);
    const { text, displaced } = writeHead(statement, indent, this.settings);
    const isClause = isElse(node);
    if (isClause) this.blanks = 0;
    else for (const comment of displaced) this.add(indent + comment, node);

    const closer = this.lines.at(-1);
    const cuddles = isClause && braces === "same-line" && closer?.text === `${indent}}`;
    if (cuddles) this.lines.pop();
    this.add(`${indent}${cuddles ? "} " : ""}${text}`, node, depth);
    this.tail = Tail.Open;

    const body = this.bodyOf(statement);
    if (body !== null) this.block(node, body, isClause ? displaced : [], depth);
    else if (this.hasBraces) this.append(";");
    else if (hasLiteralValue(node) || ruleName(node) === "charset") this.tail = Tail.Greedy;
  }

  private bodyOf({ node, body }: Statement): readonly Item[] | null {
    if (hasBraces(node.syntax)) return body;
    if (body === null) return impliesBlock(node) || isStyleRule(node) ? [] : null;
    return body.length === 1 && body[0].node.text === placeholder(node.syntax) ? [] : body;
  }

  private block(owner: Node, body: readonly Item[], comments: readonly string[], depth: number): void {
    const { to, unit, braces } = this.settings;
    const indent = unit.repeat(depth);
    if (this.hasBraces && braces === "next-line" && body.length > 0) this.add(`${indent}{`, owner);
    else if (this.hasBraces) this.append(" {");
    this.tail = Tail.Open;

    const opener = this.lines[this.lines.length - 1];
    for (const comment of comments) this.add(indent + unit + comment, owner);
    this.items(body, depth + 1);
    this.blanks = 0;
    const isEmpty = this.lines.at(-1) === opener;

    if (!this.hasBraces) {
      const needsLine = to === "sugarss" || owner.is("Rule") || !impliesBlock(owner);
      if (isEmpty && needsLine) this.add(indent + unit + placeholder(to), owner);
      this.tail = Tail.Sealed;
      return;
    }
    if (isEmpty && this.tail === Tail.Open && opener.text.endsWith("{")) this.append("}");
    else this.add(`${indent}}`, owner);
    this.tail = Tail.Open;
  }
}

/** The comment that stands for an empty block, which indentation alone cannot show. */
function placeholder(syntax: string): string {
  return syntax === "sass" ? "// empty" : "/* empty */";
}
