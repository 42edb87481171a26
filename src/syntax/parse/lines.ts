import { Char, isNewline, isSpaceOrTab } from "../../source/characters.ts";
import { Mode } from "../scanner.ts";
import { StatementParser } from "./statements.ts";

/** Blocks made by indentation, for the indented syntax and SugarSS. */
export abstract class LineParser extends StatementParser {
  /** The indentation of the statement being parsed. */
  protected indent = -1;
  /** A space or a tab: whichever the first indented line used. */
  private indentChar: number = Char.End;

  protected abstract statement(): void;

  protected topLevel(): void {
    this.mode = Mode.OneLine;
    this.lines();
    this.leaf("Space", this.limit);
  }

  /** A block starts with the line break before its first statement, and ends with its last statement's line. */
  protected block(): void {
    if (!this.descend()) return;
    const mark = this.stack.length;
    this.lines();
    this.wrap("Block", mark);
    this.depth--;
  }

  protected ending(): boolean {
    if (this.accept(Char.Semicolon) && this.isSugar) {
      this.fail("SugarSS has no semicolons. Remove this one.", this.offset - 1, this.offset);
    }
    if (this.peek() === Char.OpenBrace) {
      this.trivia();
      this.fail("Indentation makes the blocks in this syntax. Remove this brace.", this.offset, this.offset + 1);
      this.leaf("Invalid", this.lineEnd(this.offset));
    }
    const lineEnd = this.ahead();
    if (this.indentAfter(lineEnd) <= this.indent) return false;
    // Spaces that end the line go with the line break, into the block.
    while (this.inlineSpaceEnd(this.offset) < lineEnd) {
      this.leaf("Space", this.inlineSpaceEnd(this.offset));
      this.comment();
    }
    this.block();
    return true;
  }

  /** The indentation of the next line with text, or -1 if there is none or `offset` does not end a line. */
  protected indentAfter(offset: number): number {
    if (!isNewline(this.at(offset))) return -1;
    const start = this.spaceEnd(offset);
    return start < this.limit ? this.indentOf(start) : -1;
  }

  private indentOf(start: number): number {
    let lineStart = start;
    while (lineStart > 0 && isSpaceOrTab(this.text.charCodeAt(lineStart - 1))) lineStart--;
    return start - lineStart;
  }

  /** Parses the lines that are indented deeper than the current statement. */
  private lines(): void {
    const outer = this.indent;
    let expected = outer < 0 ? 0 : -1;
    for (let start = this.spaceEnd(this.offset); start < this.limit; start = this.spaceEnd(this.offset)) {
      const indent = this.indentOf(start);
      if (indent <= outer) break;
      if (expected < 0) expected = indent;
      this.leaf("Space", start);
      this.checkIndent(indent, expected);
      this.indent = indent;
      this.statement();
      this.restOfLine();
    }
    this.indent = outer;
  }

  private checkIndent(indent: number, expected: number): void {
    const start = this.offset;
    for (let offset = start - indent; offset < start; offset++) {
      if (this.indentChar === Char.End) this.indentChar = this.at(offset);
      if (this.at(offset) !== this.indentChar) {
        return this.fail("Tabs and spaces are mixed in the indentation. Use only one of them.", offset, start);
      }
    }
    if (indent === expected || (this.isSugar && this.commentEnd(start) > start)) return;
    this.fail(`This line is indented by ${indent}, but its block is indented by ${expected}.`, start, start + 1);
  }

  private restOfLine(): void {
    for (;;) {
      const next = this.inlineSpaceEnd(this.offset);
      if (next >= this.limit || isNewline(this.at(next))) return;
      this.leaf("Space", next);
      if (!this.comment()) this.reject(this.lineEnd(next));
    }
  }
}
