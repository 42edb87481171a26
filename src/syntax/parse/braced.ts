import { Char } from "../../source/characters.ts";
import { Mode } from "../scanner.ts";
import { StatementParser } from "./statements.ts";

/** The statements of CSS, SCSS and Less. */
export class BracedParser extends StatementParser {
  /** False once an interpolation in a comment was left open, so that the text is searched to its end only once. */
  private trustsInterpolation = true;

  protected topLevel(): void {
    for (this.statements(); this.offset < this.limit; this.statements()) this.reject(this.offset + 1);
  }

  protected block(): void {
    if (!this.descend()) return;
    const { mode, offset: open } = this;
    const mark = this.stack.length;
    this.mode = Mode.None;
    this.punctuation();
    this.statements();
    this.closeBracket(Char.CloseBrace, open);
    this.wrap("Block", mark);
    this.mode = mode;
    this.depth--;
  }

  protected ending(): boolean {
    const next = this.peek();
    if (next !== Char.OpenBrace && next !== Char.Semicolon) return false;
    this.trivia();
    if (next === Char.OpenBrace) this.block();
    else this.punctuation();
    return next === Char.OpenBrace;
  }

  /** Parses up to a closing brace or the end. */
  private statements(): void {
    for (;;) {
      this.leaf("Space", this.spaceEnd(this.offset));
      const char = this.char();
      if (this.offset >= this.limit || char === Char.CloseBrace) return;
      if (char === Char.Semicolon) this.punctuation();
      else if (!this.statementComment()) this.statement();
    }
  }

  private statementComment(): boolean {
    const start = this.offset;
    if (this.syntax === "css" && this.depth === 0) {
      // CSS ignores the marks of an HTML comment around a stylesheet.
      if (this.text.startsWith("<!--", start)) this.leaf("Raw", start + 4);
      else if (this.text.startsWith("-->", start)) this.leaf("Raw", start + 3);
      if (this.offset > start) return true;
    }
    if (!this.isSass || this.at(start) !== Char.Slash || this.at(start + 1) !== Char.Asterisk) return this.comment();
    const end = this.commentEnd(start);
    if (end < start + 4 || !this.text.startsWith("*/", end - 2)) return this.comment();
    this.loudComment(this.interpolatedCommentEnd(start, end));
    return true;
  }

  /** A closing mark inside an interpolation does not end a loud comment. */
  private interpolatedCommentEnd(start: number, firstEnd: number): number {
    let end = firstEnd;
    for (let offset = start + 2; offset < end && this.trustsInterpolation; offset++) {
      if (!this.startsInterpolation(offset)) continue;
      offset = this.interpolationEnd(offset) - 1;
      if (offset < end) continue;
      end = this.text.indexOf("*/", offset) + 2;
      this.trustsInterpolation = this.isClosed && end > offset;
    }
    return this.trustsInterpolation ? end : firstEnd;
  }

  protected statement(): void {
    const start = this.offset;
    if (this.at(start) === Char.At && !this.startsInterpolation(start)) return this.namedAtRule();
    const nameEnd = this.propertyEnd(start);
    const variableEnd = this.assignedVariableEnd(start, nameEnd);
    if (variableEnd > start) return this.variableDeclaration(variableEnd);

    const colon = this.triviaEnd(nameEnd);
    const isNamed = nameEnd > start && this.at(colon) === Char.Colon;
    if (isNamed && this.isLiteralProperty(start, nameEnd)) return this.declaration(nameEnd);
    if (isNamed && this.isSass && !this.couldBeSelector(colon)) return this.declaration(nameEnd);
    if (isNamed && this.syntax === "css" && this.isBracedValue(colon + 1)) return this.declaration(nameEnd, true);
    const hasBlock = this.at(this.skim(start, false)) === Char.OpenBrace;
    if (hasBlock) this.rule(this.contentEnd);
    else if (isNamed) this.declaration(nameEnd);
    else this.blockless(this.contentEnd);
  }

  /** CSS lets any property have `{…}` as its whole value. With more after it, the braces are a rule's. */
  private isBracedValue(start: number): boolean {
    let end = this.triviaEnd(start);
    if (this.depth === 0 || this.at(end) !== Char.OpenBrace) return false;
    const { mode } = this;
    this.mode |= Mode.Literal;
    do end = this.skim(end + 1, false);
    while (this.at(end) === Char.Semicolon);
    this.mode = mode;
    const next = this.at(this.triviaEnd(this.flagEnd(this.triviaEnd(end + 1))));
    return this.at(end) === Char.CloseBrace && (next === Char.Semicolon || next === Char.CloseBrace);
  }

  /** A statement that has neither a block nor the look of a declaration. */
  protected blockless(end: number): void {
    this.fail("This is neither a declaration nor a rule. Is a colon or a block missing?", this.offset, end);
    this.leaf("Invalid", Math.max(end, this.offset + 1));
  }
}
