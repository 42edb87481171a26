import { Char, isDigit, isLetter, isName, isNameStart } from "../../source/characters.ts";
import { BACKTICK, Mode } from "../scanner.ts";
import type { NodeType } from "../types.ts";
import { Builder } from "./builder.ts";

/** Parses what operators work on: names, numbers, strings, calls and interpolation. */
export abstract class OperandParser extends Builder {
  /** Parses an expression, commas included, or reports that there is none. */
  protected abstract expression(): void;
  protected abstract group(type: NodeType, closer: number, mode: Mode): void;
  protected abstract block(): void;

  protected startsOperand(start: number): boolean {
    const char = this.at(start);
    if (isNameStart(char)) {
      return (this.mode & Mode.Range) === 0 || !(this.isWord(start, "to") || this.isWord(start, "through"));
    }
    const isLenient = (this.mode & Mode.Script) === 0;
    switch (char) {
      case Char.End:
      case Char.LineFeed:
      case Char.CarriageReturn:
      case Char.FormFeed:
      case Char.CloseParen:
      case Char.CloseBracket:
      case Char.CloseBrace:
      case Char.Comma:
      case Char.Semicolon:
      case Char.Colon:
        return false;
      case Char.Dollar:
      case Char.DoubleQuote:
      case Char.SingleQuote:
      case Char.Hash:
      case Char.OpenParen:
      case Char.OpenBracket:
      case Char.Plus:
      case Char.Minus:
      case Char.Slash:
      case Char.Percent:
      case Char.Ampersand:
      case Char.Backslash:
        return true;
      case Char.Dot:
        return isDigit(this.at(start + 1)) || (isLenient && !this.isEllipsis(start));
      case Char.Exclamation:
        return this.flagEnd(start) === start ? isLenient : this.isImportantOperand(start);
      default:
        return isLenient || isDigit(char);
    }
  }

  protected isEllipsis(start: number): boolean {
    return this.at(start) === Char.Dot && this.at(start + 1) === Char.Dot && this.at(start + 2) === Char.Dot;
  }

  protected flagEnd(start: number): number {
    if (this.at(start) !== Char.Exclamation) return start;
    let name = this.spaceEnd(start + 1);
    while (this.commentEnd(name) > name) name = this.spaceEnd(this.commentEnd(name));
    return isLetter(this.at(name)) ? this.plainNameEnd(name) : start;
  }

  /** Parses at least one character, unless the text is at its end. */
  protected operand(): void {
    const start = this.offset;
    const char = this.at(start);
    const numberEnd = isNameStart(char) ? start : this.numberEnd(start);
    if (numberEnd > start) return this.leaf("Number", this.unitEnd(numberEnd));
    if (this.startsName(start)) return this.named();
    switch (char) {
      case Char.Dollar:
      case Char.At:
        if (this.isSass && (this.mode & Mode.Literal) !== 0) break;
        if (this.variableEnd(start) > start) return this.leaf("Variable", this.variableEnd(start));
        break;
      case BACKTICK:
        if (this.isLess) return this.string();
        break;
      case Char.DoubleQuote:
      case Char.SingleQuote:
        return this.string();
      case Char.Hash: {
        const end = this.nameEnd(start + 1);
        if (end > start + 1) return this.interpolated(this.isColor(start, end) ? "Color" : "Identifier", end);
        break;
      }
      case Char.OpenParen:
        return this.group("Parentheses", Char.CloseParen, this.mode);
      case Char.OpenBracket:
        return this.group("Brackets", Char.CloseBracket, this.mode);
      case Char.OpenBrace:
        if (this.isLess && (this.mode & Mode.Literal) === 0) return this.block();
        return this.group("Braces", Char.CloseBrace, this.mode);
      case Char.Ampersand:
        return this.leaf("ParentSelector", start + 1);
      case Char.Exclamation:
        if (this.flagEnd(start) > start) return this.leaf("Flag", this.flagEnd(start));
        break;
      case Char.Dot:
        if (this.startsName(start + 1)) return this.nameOrCall(this.nameEnd(start + 1));
        break;
      case Char.Percent:
        if (this.isLess && this.at(start + 1) === Char.OpenParen) return this.nameOrCall(start + 1);
        return this.leaf("Operator", start + 1);
    }
    const end = Math.min(start + 1, this.limit);
    if ((this.mode & Mode.Script) !== 0) this.reject(end);
    else this.leaf("+-*/<>=~".includes(this.text[start]) ? "Operator" : "Raw", end);
  }

  protected string(): void {
    const end = this.stringEnd(this.offset);
    if (!this.isClosed) this.fail("This string is never closed. Add its closing quote.", this.offset, end);
    this.interpolated("String", end);
  }

  /** Pushes a leaf, or a node of `Text` and `Interpolation` children if the text just scanned holds any. */
  protected interpolated(type: NodeType, end: number): void {
    const mark = this.stack.length;
    if (this.lastInterpolation >= this.offset) this.interpolatedParts(end, true);
    if (this.stack.length === mark) this.leaf(type, end);
    else this.wrap(type, mark);
  }

  /** Pushes nothing if there is no interpolation before `end`. */
  protected interpolatedParts(end: number, hasEscapes: boolean): void {
    const { limit, offset: start } = this;
    this.limit = end;
    for (let offset = start; offset < end;) {
      if (this.startsInterpolation(offset)) {
        this.leaf("Text", offset);
        this.interpolation();
        offset = this.offset;
      } else {
        offset += hasEscapes && this.at(offset) === Char.Backslash ? 2 : 1;
      }
    }
    if (this.offset > start) this.leaf("Text", end);
    this.limit = limit;
  }

  /** The end of a name that may be a member of a module, as in `math.div`. */
  protected memberEnd(start: number): number {
    const end = this.nameEnd(start);
    return this.at(end) === Char.Dot && this.startsName(end + 1) ? this.nameEnd(end + 1) : end;
  }

  private interpolation(): void {
    if (!this.descend()) return;
    const { limit, mode, offset: start } = this;
    const mark = this.stack.length;
    const end = this.interpolationEnd(start);
    const { isClosed } = this;
    this.leaf("Punctuation", start + 2);
    this.limit = isClosed ? end - 1 : end;
    this.mode = Mode.Sass;
    if (this.isLess) {
      this.leaf("Identifier", this.limit);
    } else {
      this.trivia();
      this.expression();
    }
    this.rejectRest();
    this.limit = limit;
    this.mode = mode;
    if (isClosed) this.punctuation();
    else this.fail('This interpolation is never closed. Add "}".', start, start + 2);
    this.wrap("Interpolation", mark);
    this.depth--;
  }

  /** `!important` is an ordinary operand, except where it ends a declaration. */
  private isImportantOperand(start: number): boolean {
    const end = this.flagEnd(start);
    if (!this.follows(end, "important")) return false;
    if ((this.mode & Mode.Nested) !== 0) return true;
    const next = this.triviaEnd(end);
    const char = this.at(next);
    return char === Char.Comma || (char !== Char.Exclamation && this.startsOperand(next));
  }

  private named(): void {
    const start = this.offset;
    const rangeEnd = this.unicodeRangeEnd(start);
    if (rangeEnd > start) return this.leaf("UnicodeRange", rangeEnd);
    let end = this.nameEnd(start);
    const next = this.at(end);
    if (next === Char.Dot && this.isSass && this.at(end + 1) === Char.Dollar && this.variableEnd(end + 1) > end + 1) {
      return this.leaf("Variable", this.variableEnd(end + 1));
    }
    if (next === Char.Colon && this.follows(end, "progid")) {
      for (end++; isName(this.at(end)) || this.at(end) === Char.Dot;) end++;
      return this.nameOrCall(end, Mode.None);
    }
    while (this.at(end) === Char.Dot && this.startsName(end + 1)) end = this.nameEnd(end + 1);
    this.nameOrCall(end);
  }

  private nameOrCall(end: number, mode?: Mode): void {
    if (this.at(end) !== Char.OpenParen) return this.interpolated("Identifier", end);
    const urlEnd = this.urlEnd(end);
    if (urlEnd > end) return this.interpolated("Url", urlEnd);
    const mark = this.stack.length;
    const argumentMode = mode ?? (this.takesAnyText(end) ? this.mode & Mode.Literal : this.mode & ~Mode.Condition);
    this.interpolated("Identifier", end);
    this.group("Arguments", Char.CloseParen, argumentMode);
    this.wrap("FunctionCall", mark);
  }

  /** Whether the function whose name ends at `end` is one whose arguments Sass passes through unread. */
  private takesAnyText(end: number): boolean {
    const start = this.offset;
    if ((this.mode & Mode.Condition) !== 0) return !this.isWord(start, "sass") && !this.isWord(start, "if");
    if (this.isWord(start, "type") || this.isWord(start, "element") || this.isWord(start, "expression")) return true;
    if (this.at(start) !== Char.Minus) return false;
    return this.follows(end, "calc") || this.follows(end, "element") || this.follows(end, "expression");
  }
}
