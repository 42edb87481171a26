import { Char } from "../../source/characters.ts";
import { Mode } from "../scanner.ts";
import { BracedParser } from "./braced.ts";

/** What Less adds to the statements of CSS: variables, mixins and guards. */
export class LessParser extends BracedParser {
  protected override statement(): void {
    const start = this.offset;
    const char = this.at(start);
    const variableEnd = char === Char.At ? this.variableEnd(start) : start;
    if (variableEnd > start && this.isAssignment(variableEnd)) return this.variableDeclaration(variableEnd);

    const isDetachedCall = variableEnd > start && this.text.startsWith("()", variableEnd);
    if (!isDetachedCall && char !== Char.Dot && char !== Char.Hash) return super.statement();
    const hasBlock = this.at(this.skim(start, false)) === Char.OpenBrace;
    if (hasBlock || this.isExtend(this.contentEnd)) this.rule(this.contentEnd);
    else if (this.spacedColon >= 0) super.statement();
    else this.mixin("MixinCall", this.contentEnd);
  }

  protected override rule(end: number): void {
    const start = this.offset;
    const isMixinName = this.at(start) === Char.Dot || this.at(start) === Char.Hash;
    if (isMixinName && this.at(this.triviaEnd(this.nameEnd(start + 1))) === Char.OpenParen) {
      return this.mixin("MixinDefinition", end);
    }
    const mark = this.stack.length;
    const { limit } = this;
    this.limit = end;
    this.selectorList();
    this.guard();
    this.excuseInterpolatedRest(start);
    this.rejectRest();
    this.limit = limit;
    this.ending();
    this.wrap("Rule", mark);
  }

  protected override blockless(end: number): void {
    const start = this.offset;
    if (this.isExtend(end)) this.rule(end);
    else if (this.startsName(start) && this.at(this.nameEnd(start)) === Char.OpenParen) this.mixin("MixinCall", end);
    else super.blockless(end);
  }

  private isExtend(end: number): boolean {
    return this.at(end - 1) === Char.CloseParen && /^[^(]*:extend\(/.test(this.text.slice(this.offset, end));
  }

  /** Tells `@name: value` from `@page :first {}`. */
  private isAssignment(nameEnd: number): boolean {
    const colon = this.triviaEnd(nameEnd);
    if (this.at(colon) !== Char.Colon) return false;
    return !this.startsName(colon + 1) || this.at(this.skim(colon, false)) !== Char.OpenBrace;
  }

  private mixin(type: "MixinCall" | "MixinDefinition", end: number): void {
    const mark = this.stack.length;
    const { limit } = this;
    this.limit = end;
    this.mixinPath();
    if (this.peek() === Char.OpenParen) {
      this.trivia();
      if (type === "MixinDefinition") this.parameters();
      else this.group("Arguments", Char.CloseParen, Mode.None, this.hasSemicolons());
    }
    if (type === "MixinDefinition") this.guard();
    else this.flags();
    this.rejectRest();
    this.wrap("Prelude", mark);
    this.limit = limit;
    this.ending();
    this.wrap(type, mark);
  }

  /** A name such as `.rounded`, `#theme > .dark`, `@ruleset` or `each`. */
  private mixinPath(): void {
    if (this.variableEnd(this.offset) > this.offset) return this.leaf("Variable", this.variableEnd(this.offset));
    if (this.startsName(this.offset)) return this.interpolated("Identifier", this.nameEnd(this.offset));
    for (let char = this.char(); char === Char.Dot || char === Char.Hash || char === Char.Greater; char = this.peek()) {
      this.trivia();
      if (char === Char.Greater) this.leaf("Combinator", this.offset + 1);
      else this.prefixed(char === Char.Dot ? "ClassSelector" : "IdSelector");
    }
  }

  private guard(): void {
    if (!this.isWord(this.ahead(), "when")) return;
    this.trivia();
    const mark = this.stack.length;
    this.acceptKeyword("when");
    this.trivia();
    this.mode = Mode.Logic;
    this.expression();
    this.mode = Mode.None;
    this.wrap("Guard", mark);
  }
}
