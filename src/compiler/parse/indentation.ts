import { Char, isNewline, isSpaceOrTab, isWhitespace } from "../../source/characters.ts";
import type { Scanner } from "./scanner.ts";

/** The lines of the indented syntax. Between two statements, the scanner rests at the end of the first one's line. */
export class Indentation {
  /** The depth of the line on which the present statement began. */
  depth = 0;
  /** The character that the file indents with, once that is known. */
  private unit: number | null = null;
  /** The line end that `nextDepth` and `nextStart` describe. */
  private measuredFrom = -1;
  private nextDepth = 0;
  private nextStart = 0;

  constructor(private readonly scanner: Scanner) {}

  atLineEnd(): boolean {
    const char = this.scanner.peek();
    return char === Char.End || isNewline(char);
  }

  /** The depth of the next line that is not blank, or 0 if there is none. */
  peek(): number {
    if (this.scanner.position !== this.measuredFrom) this.measure();
    return this.nextDepth;
  }

  /** Moves to the first character of the next line that is not blank. */
  advance(): void {
    this.depth = this.peek();
    this.scanner.position = this.nextStart;
  }

  /** Fails at the next line's indentation. */
  failAtNextLine(message: string): never {
    this.peek();
    this.scanner.fail(message, this.nextStart - this.nextDepth, this.nextStart);
  }

  private measure(): void {
    const { codes, position } = this.scanner;
    if (!this.atLineEnd()) {
      const hasBrace = codes[position] === Char.OpenBrace || codes[position] === Char.CloseBrace;
      this.scanner.expected("the end of the line", hasBrace ? "The indented syntax has no braces." : undefined);
    }
    let end = position;
    while (isWhitespace(codes[end])) end++;
    let start = end;
    if (codes[end] !== Char.End) while (isSpaceOrTab(codes[start - 1])) start--;

    if (start < end) this.unit ??= codes[start];
    for (let index = start; index < end; index++) {
      if (codes[index] === this.unit) continue;
      const [used, other] = this.unit === Char.Tab ? ["tabs", "spaces"] : ["spaces", "tabs"];
      this.scanner.fail(`This file is indented with ${used}, so it cannot be indented with ${other} too.`, start, end);
    }
    this.measuredFrom = position;
    this.nextDepth = end - start;
    this.nextStart = end;
  }
}
