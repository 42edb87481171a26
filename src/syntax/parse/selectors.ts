import { Char, isName, isQuote } from "../../source/characters.ts";
import { Mode } from "../scanner.ts";
import type { NodeType } from "../types.ts";
import { ExpressionParser } from "./expressions.ts";

const TAKES_SELECTORS =
  /^(?:-\w+-)?(?:not|is|where|has|matches|any|current|host|host-context|slotted|cue|global|local|deep|extend)$/i;

export abstract class SelectorParser extends ExpressionParser {
  /** Parses the children of a `SelectorList`. */
  protected selectors(): void {
    if (!this.selector() && this.peek() !== Char.Comma) return this.missing("A selector");
    while (this.accept(Char.Comma)) {
      const next = this.ahead();
      if (this.startsCompound(next) || this.combinatorEnd(next) > next) {
        this.trivia();
        this.selector();
      } else if (!this.isSass) {
        this.missing("A selector");
      }
    }
  }

  /** What an interpolation gives may complete a selector that looks broken, so the rest of one is kept as `Raw`. */
  protected excuseInterpolatedRest(start: number): void {
    if (this.ahead() === this.limit) return;
    for (let offset = this.offset; offset < this.limit;) offset = Math.max(this.nameEnd(offset), offset + 1);
    if (this.lastInterpolation < start) return;
    this.trivia();
    this.interpolated("Raw", this.limit);
  }

  protected selectorList(): void {
    const mark = this.stack.length;
    this.selectors();
    this.wrap("SelectorList", mark);
  }

  private combinatorEnd(start: number): number {
    switch (this.at(start)) {
      case Char.Greater:
        if (this.at(start + 1) !== Char.Greater) return start + 1;
        return this.at(start + 2) === Char.Greater ? start + 3 : start + 2;
      case Char.Plus:
      case Char.Tilde:
        return start + 1;
      case Char.Pipe:
        return this.at(start + 1) === Char.Pipe ? start + 2 : start;
      case Char.Slash: {
        const end = this.plainNameEnd(start + 1);
        return end > start + 1 && this.at(end) === Char.Slash ? end + 1 : start;
      }
      default:
        return start;
    }
  }

  private selector(): boolean {
    const mark = this.stack.length;
    for (let next = this.offset; ; next = this.ahead()) {
      const combinatorEnd = this.combinatorEnd(next);
      if (combinatorEnd === next && !this.startsCompound(next)) break;
      this.trivia();
      if (combinatorEnd > next) this.leaf("Combinator", combinatorEnd);
      else this.compound();
    }
    this.wrap("Selector", mark);
    return this.stack.length > mark;
  }

  private startsCompound(start: number): boolean {
    if (this.isLess && this.isWord(start, "when") && start > this.offset) return false;
    return this.startsSimple(start);
  }

  private startsSimple(start: number): boolean {
    const char = this.at(start);
    switch (char) {
      case Char.Dot:
      case Char.Hash:
      case Char.Colon:
      case Char.OpenBracket:
      case Char.Ampersand:
      case Char.Asterisk:
      case Char.Percent:
        return true;
      case Char.Pipe:
        return this.at(start + 1) !== Char.Pipe;
      default:
        return isName(char) || this.startsName(start);
    }
  }

  private compound(): void {
    const mark = this.stack.length;
    do this.simple();
    while (this.startsSimple(this.offset));
    this.wrap("CompoundSelector", mark);
  }

  private simple(): void {
    const start = this.offset;
    const numberEnd = this.numberEnd(start);
    if (numberEnd > start) return this.leaf("Number", this.unitEnd(numberEnd));
    if (this.startsInterpolation(start)) {
      const end = this.qualifiedNameEnd(start);
      return this.interpolated("InterpolatedSelector", this.at(end) === Char.Percent ? this.nameEnd(end + 1) : end);
    }
    switch (this.at(start)) {
      case Char.Dot:
        return this.prefixed("ClassSelector");
      case Char.Hash:
        return this.prefixed("IdSelector");
      case Char.Percent:
        return this.prefixed("PlaceholderSelector");
      case Char.Ampersand:
        return this.interpolated("ParentSelector", this.nameEnd(start + 1));
      case Char.OpenBracket:
        return this.attribute();
      case Char.Colon:
        return this.pseudo();
      default: {
        const end = this.qualifiedNameEnd(start);
        if (end === start) return this.reject(start + 1);
        const isUniversal = this.at(end - 1) === Char.Asterisk && this.at(end - 2) !== Char.Backslash;
        this.interpolated(isUniversal ? "UniversalSelector" : "TypeSelector", end);
      }
    }
  }

  protected prefixed(type: NodeType): void {
    const end = this.nameEnd(this.offset + 1);
    if (end === this.offset + 1) this.reject(end);
    else this.interpolated(type, end);
  }

  /** The end of a name or `*`, with its namespace if it has one. */
  private qualifiedNameEnd(start: number): number {
    const bar = this.at(start) === Char.Asterisk ? start + 1 : this.nameEnd(start);
    if (this.at(bar) !== Char.Pipe) return bar;
    if (this.at(bar + 1) === Char.Asterisk) return bar + 2;
    return this.startsName(bar + 1) ? this.nameEnd(bar + 1) : bar;
  }

  private attribute(): void {
    const open = this.offset;
    const mark = this.stack.length;
    this.punctuation();
    this.trivia();
    const nameEnd = this.qualifiedNameEnd(this.offset);
    if (nameEnd === this.offset) this.missing("The attribute's name");
    this.interpolated("Identifier", nameEnd);
    this.trivia();
    const equals = "~|^$*".includes(this.text[this.offset]) ? this.offset + 1 : this.offset;
    if (this.at(equals) === Char.Equals) {
      this.leaf("Operator", equals + 1);
      this.trivia();
      if (isQuote(this.char())) this.string();
      else if (this.char() === Char.CloseBracket) this.missing("The attribute's value");
      else this.interpolated("Identifier", this.unquotedValueEnd());
      this.trivia();
      this.interpolated("Identifier", this.nameEnd(this.offset));
    }
    this.closeSelectorBracket(Char.CloseBracket, open);
    this.wrap("AttributeSelector", mark);
  }

  private unquotedValueEnd(): number {
    let end = this.nameEnd(this.offset);
    while (this.at(end) > Char.Space && this.at(end) !== Char.CloseBracket) end = this.nameEnd(end + 1);
    return end;
  }

  private pseudo(): void {
    const mark = this.stack.length;
    const isElement = this.at(this.offset + 1) === Char.Colon;
    const nameStart = this.offset + (isElement ? 2 : 1);
    const nameEnd = this.nameEnd(nameStart);
    this.leaf("Punctuation", nameStart);
    if (nameEnd === nameStart) this.missing("The name of a pseudo-class");
    this.interpolated("Identifier", nameEnd);
    if (this.char() === Char.OpenParen) {
      const name = this.text.slice(nameStart, nameEnd);
      const isNth = this.hasLetters(nameStart, "nth-");
      if (isNth || TAKES_SELECTORS.test(name)) this.selectorArguments(isNth);
      else this.group("Arguments", Char.CloseParen, Mode.None);
    }
    this.wrap(isElement ? "PseudoElement" : "PseudoClass", mark);
  }

  private selectorArguments(isNth: boolean): void {
    if (!this.descend()) return;
    const open = this.offset;
    const mark = this.stack.length;
    this.punctuation();
    this.trivia();
    if (isNth) this.interpolated("Nth", this.nthEnd());
    if (isNth ? this.acceptKeyword("of") : this.char() !== Char.CloseParen) {
      this.trivia();
      this.selectorList();
    }
    this.closeSelectorBracket(Char.CloseParen, open);
    this.wrap("Arguments", mark);
    this.depth--;
  }

  private nthEnd(): number {
    let end = this.offset;
    for (let next = end; next < this.limit; next = this.triviaEnd(end)) {
      if (this.at(next) === Char.CloseParen || this.isWord(next, "of")) break;
      end = Math.max(this.nameEnd(next), next + 1);
    }
    return end;
  }

  /** Closes a bracket, after rejecting whatever stands in the way. */
  private closeSelectorBracket(closer: number, open: number): void {
    this.trivia();
    let end = this.offset;
    while (end < this.limit && this.at(end) !== closer) end = Math.max(this.nameEnd(end), end + 1);
    this.reject(end);
    this.closeBracket(closer, open);
  }
}
