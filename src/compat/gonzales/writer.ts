import { Char, isNewline } from "../../source/characters.ts";
import { SourceFile } from "../../source/file.ts";
import type { Node as TreeNode } from "../../syntax/index.ts";
import { marksOf } from "./marks.ts";
import { Node, OpenComment, type Position, type Syntax } from "./node.ts";

/** The caller's text, and what was put before it to make it a stylesheet. */
export interface Source {
  readonly text: string;
  readonly prefix: string;
  readonly syntax: Syntax;
  readonly tabSize: number;
}

/** Cuts a text into gonzales nodes from left to right, so that none of it is lost. */
export class Writer {
  protected offset = 0;
  /** The content of the node being written. */
  protected nodes: Node[] = [];
  protected readonly syntax: Syntax;
  private readonly file: SourceFile;
  private readonly shift: number;
  /** How many columns tabs have added to each offset's line, or null if a tab is one column. */
  private readonly tabWidths: Uint32Array | null;

  constructor(
    protected readonly text: string,
    source: Source,
  ) {
    this.syntax = source.syntax;
    this.file = new SourceFile(source.text, null);
    this.shift = source.prefix.length;
    this.tabWidths = source.tabSize === 1 ? null : tabWidths(source.text, source.tabSize);
  }

  /** Text outside the caller's has line 0. */
  positionAt(offset: number): Position {
    const own = offset - this.shift;
    if (own < 0) return { line: 0, column: 0 };
    const line = this.file.lineAt(own);
    return { line: line + 1, column: own - this.file.lineStart(line) + 1 + (this.tabWidths?.[own] ?? 0) };
  }

  protected leaf(type: string, end: number): void {
    const start = this.offset;
    if (end <= start) return;
    const [before, after] = marksOf(type, this.syntax);
    this.offset = end;
    this.push(type, this.text.slice(start + before.length, end - after.length), start);
  }

  /** Writes a node whose content is what `write` writes. Its marks must be in the text. */
  protected parent(type: string, write: () => void): void {
    const { nodes: siblings, offset: start } = this;
    const [before, after] = marksOf(type, this.syntax);
    const content: Node[] = (this.nodes = []);
    this.offset += before.length;
    write();
    this.offset += after.length;
    this.nodes = siblings;
    this.push(type, content, start);
  }

  /** Writes a space or a comment, and tells whether `node` is one. */
  protected trivia(node: TreeNode): boolean {
    if (node.end <= this.offset) return node.isTrivia;
    if (node.type === "Space") this.space(node.end);
    else if (node.type === "Comment") this.comment(node);
    else if (node.type === "LineComment") this.leaf("singlelineComment", node.end);
    return node.isTrivia;
  }

  /** In the indented syntax each line break is a node of its own. */
  protected space(end: number): void {
    for (let offset = this.offset; this.syntax === "sass" && offset < end; offset++) {
      if (!isNewline(this.text.charCodeAt(offset))) continue;
      this.leaf("space", offset);
      this.leaf("space", this.lineBreakEnd());
      offset = this.offset - 1;
    }
    this.leaf("space", end);
  }

  /** The end of the line break that comes next, if one does. */
  protected lineBreakEnd(): number {
    if (this.text.startsWith("\r\n", this.offset)) return this.offset + 2;
    return isNewline(this.text.charCodeAt(this.offset)) ? this.offset + 1 : this.offset;
  }

  private comment({ text, start, end }: TreeNode): void {
    if (text.length >= 4 && text.endsWith("*/")) return this.leaf("multilineComment", end);
    this.offset = end;
    this.push("multilineComment", text.slice(2), start, OpenComment);
  }

  private push(type: string, content: string | Node[], start: number, Class: typeof Node = Node): void {
    const { syntax } = this;
    const end = this.positionAt(Math.max(start, this.offset - 1));
    this.nodes.push(new Class({ type, content, syntax, start: this.positionAt(start), end }));
  }
}

function tabWidths(text: string, tabSize: number): Uint32Array {
  const widths = new Uint32Array(text.length + 1);
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i);
    widths[i + 1] = isNewline(char) ? 0 : widths[i] + (char === Char.Tab ? tabSize - 1 : 0);
  }
  return widths;
}
