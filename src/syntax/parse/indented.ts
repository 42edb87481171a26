import { Char, isNewline, isSpaceOrTab } from "../../source/characters.ts";
import { Grammar } from "./builder.ts";
import { LineParser } from "./lines.ts";

/** The statements of Sass's indented syntax. */
export class IndentedParser extends LineParser {
  protected statement(): void {
    const start = this.offset;
    const char = this.at(start);
    if (this.commentEnd(start) > start) return this.indentedComment();
    if (char === Char.At) return this.namedAtRule();
    if (char === Char.Equals) return this.atRule(start + 1, "mixin");
    if (char === Char.Plus && this.startsName(start + 1)) return this.atRule(start + 1, "include");
    const nameEnd = this.propertyEnd(start);
    const variableEnd = this.assignedVariableEnd(start, nameEnd);
    if (variableEnd > start) return this.variableDeclaration(variableEnd);

    const colon = this.triviaEnd(nameEnd);
    const isNamed = nameEnd > start && this.at(colon) === Char.Colon;
    if (isNamed && (this.isLiteralProperty(start, nameEnd) || !this.couldBeSelector(colon))) {
      return this.declaration(nameEnd);
    }
    const hasBlock = this.indentAfter(this.skim(char === Char.Backslash ? start + 1 : start, true)) > this.indent;
    const end = this.contentEnd;
    if (hasBlock || this.depth === 0) this.rule(end);
    else if (isNamed && this.at(colon + 1) !== Char.Colon) this.declaration(nameEnd);
    else if (char === Char.Colon && isSpaceOrTab(this.at(nameEnd)) && end > nameEnd) this.oldDeclaration(nameEnd);
    else this.rule(end);
  }

  /** SassScript goes on to the next line wherever it cannot end, so only parsing it finds its end. */
  protected override head(type: "Prelude" | "Value", grammar: Grammar): boolean {
    if (grammar === Grammar.Extend) this.triviaAcrossLines();
    if (grammar < Grammar.Expression && grammar !== Grammar.Value) return super.head(type, grammar);
    if (grammar !== Grammar.Value && grammar !== Grammar.Else && grammar !== Grammar.Content) this.triviaAcrossLines();
    const next = this.peek();
    if (next === Char.End || next === Char.Semicolon || next === Char.OpenBrace || isNewline(next)) return false;
    this.trivia();
    const mark = this.stack.length;
    this.run(grammar);
    this.wrap(type, mark);
    return true;
  }

  /** `:name value`, which Ruby Sass read as a declaration. */
  private oldDeclaration(nameEnd: number): void {
    const mark = this.stack.length;
    this.punctuation();
    this.interpolated("Property", nameEnd);
    this.head("Value", Grammar.Value);
    this.ending();
    this.wrap("Declaration", mark);
  }

  /** A comment that starts a line takes in the lines indented beneath it, and needs no closing mark. */
  private indentedComment(): void {
    const start = this.offset;
    let end = this.lineEnd(start);
    while (this.indentAfter(end) > this.indent) end = this.lineEnd(this.spaceEnd(end));
    if (this.at(start + 1) === Char.Slash) return this.leaf("LineComment", end);
    const close = this.text.slice(start + 2, end).indexOf("*/");
    this.loudComment(close < 0 ? end : start + close + 4);
  }
}
