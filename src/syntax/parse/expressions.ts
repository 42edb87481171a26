import { Char, isQuote, isWhitespace } from "../../source/characters.ts";
import { Mode } from "../scanner.ts";
import type { NodeType } from "../types.ts";
import { OperandParser } from "./operands.ts";

const enum Precedence {
  None,
  Assignment,
  Or,
  And,
  Equality,
  Comparison,
  Sum,
  Product,
}

/** One grammar for SassScript, Less and CSS values. Outside `Mode.Script` it accepts any balanced text. */
export abstract class ExpressionParser extends OperandParser {
  /** The end of the operator that `precedenceAt` last found. */
  private operatorEnd = 0;

  protected expression(): void {
    const mark = this.stack.length;
    if (this.requiredList()) this.commaList(mark);
  }

  /** An expression with the flags that follow it. */
  protected value(): void {
    if (this.flagEnd(this.offset) === this.offset) this.expression();
    this.flags();
  }

  protected flags(): void {
    for (let next = this.ahead(); this.flagEnd(next) > next; next = this.ahead()) {
      this.trivia();
      this.leaf("Flag", this.flagEnd(next));
    }
  }

  /** Any balanced text, such as a custom property's value or the prelude of a CSS at-rule. */
  protected components(): void {
    for (let next = this.ahead(); next < this.limit; next = this.ahead()) {
      const char = this.at(next);
      if (char === Char.CloseParen || char === Char.CloseBracket || char === Char.CloseBrace) return;
      this.trivia();
      if (this.startsOperand(next)) this.expression();
      else if (this.flagEnd(next) > next) this.flags();
      else this.punctuation();
    }
  }

  /** An expression without commas. Reports it if there is none. */
  protected requiredList(): boolean {
    const isThere = this.startsOperand(this.offset) || this.flagEnd(this.offset) > this.offset;
    if (isThere) this.spaceList();
    else this.missing("A value");
    return isThere;
  }

  /** Parses from an opening bracket to its `closer`. Where semicolons part the items, commas make lists. */
  protected group(type: NodeType, closer: number, innerMode: Mode, hasSemicolons: boolean = false): void {
    if (!this.descend()) return;
    const { mode, offset: open } = this;
    const mark = this.stack.length;
    const isScript = (innerMode & Mode.Script) !== 0;
    const isCall = type === "Arguments";
    const isParted = hasSemicolons || (isScript && isCall && this.follows(open, "if") && this.startsBranch(open + 1));
    let hasPairs = false;
    let needsSeparator = false;
    this.mode = (innerMode & ~(Mode.OneLine | Mode.Range)) | Mode.Nested;
    this.punctuation();
    for (let next = this.ahead(); next < this.limit; next = this.ahead()) {
      const char = this.at(next);
      if (char === closer || char === Char.CloseBrace) break;
      if (isScript && (char === Char.OpenBrace || (char === Char.Semicolon && !isParted))) break;
      this.trivia();
      if (char === Char.Comma || char === Char.Semicolon) {
        if (isScript && !needsSeparator) this.missing("A value");
        this.punctuation();
        needsSeparator = false;
      } else if (this.startsOperand(next)) {
        if (isScript && needsSeparator) this.missing("A comma");
        if (this.item(isParted || (!isCall && !hasPairs), isParted)) hasPairs = true;
        needsSeparator = true;
      } else if (this.flagEnd(next) > next) {
        if (isScript) this.fail("This flag does not belong here.", next, this.flagEnd(next));
        this.flags();
      } else if (isScript || char === Char.CloseParen || char === Char.CloseBracket) {
        this.reject(next + 1);
      } else {
        this.leaf("Punctuation", this.isEllipsis(next) ? next + 3 : next + 1);
      }
    }
    this.closeBracket(closer, open);
    this.wrap(isScript && hasPairs && type === "Parentheses" ? "Map" : type, mark);
    this.mode = mode;
    this.depth--;
  }

  /** Tells CSS's `if(condition: value)` from Sass's older `if($condition, $a, $b)`. */
  private startsBranch(start: number): boolean {
    let depth = 0;
    for (let offset = start; offset < this.limit && depth >= 0;) {
      const char = this.at(offset);
      if (depth === 0 && (char === Char.Comma || char === Char.Dollar)) return false;
      if (depth === 0 && char === Char.Colon) return true;
      if (char === Char.OpenParen) depth++;
      else if (char === Char.CloseParen) depth--;
      if (isQuote(char)) offset = this.stringEnd(offset);
      else offset = Math.max(offset + 1, this.nameEnd(offset), this.commentEnd(offset));
    }
    return false;
  }

  /** Parses one item between brackets, and tells whether it is a pair. */
  private item(commasMakeList: boolean, isParted: boolean): boolean {
    const { mode } = this;
    const mark = this.stack.length;
    if (isParted && this.isSass) this.mode |= Mode.Condition;
    this.spaceList();
    this.mode = mode;
    const next = this.ahead();
    if (this.accept(Char.Colon)) {
      if (this.startsOperand(this.ahead()) || (this.mode & Mode.Script) !== 0) {
        this.trivia();
        if (isParted) this.expression();
        else this.requiredList();
      }
      this.flags();
      this.wrap("Pair", mark);
      return true;
    }
    if (this.isEllipsis(next)) {
      this.trivia();
      this.leaf("Punctuation", next + 3);
      this.wrap("Spread", mark);
    } else if (commasMakeList) {
      this.commaList(mark);
    }
    return false;
  }

  /** Continues the list whose first item is at `mark`, if a comma follows. */
  private commaList(mark: number): void {
    if (this.peek() !== Char.Comma) return;
    while (this.accept(Char.Comma)) {
      if (this.startsOperand(this.ahead())) {
        this.trivia();
        this.spaceList();
      } else if ((this.mode & Mode.Script) !== 0) {
        break;
      }
    }
    this.wrap("CommaList", mark);
  }

  private spaceList(): void {
    const mark = this.stack.length;
    this.operation(Precedence.None);
    while (this.startsOperand(this.ahead())) {
      this.trivia();
      this.operation(Precedence.None);
    }
    if (this.stack.length > mark + 1) this.wrap("SpaceList", mark);
  }

  /** A run of operators of one precedence is one flat node, so that a long sum does not make a deep tree. */
  private operation(above: Precedence): void {
    const mark = this.stack.length;
    this.unary();
    let precedence = this.precedenceAt(this.ahead());
    while (precedence > above) {
      const level = precedence;
      do {
        const end = this.operatorEnd;
        this.trivia();
        this.leaf("Operator", end);
        if (this.reachOperand()) this.operation(level);
        precedence = this.precedenceAt(this.ahead());
      } while (precedence === level);
      this.wrap("Operation", mark);
    }
  }

  /** Moves from an operator to its operand, or reports that it has none. */
  private reachOperand(): boolean {
    this.triviaAcrossLines();
    if (this.startsOperand(this.offset) || this.flagEnd(this.offset) > this.offset) return true;
    this.missing("A value");
    return false;
  }

  private unary(): void {
    const end = this.unaryOperatorEnd(this.offset);
    if (end === this.offset || !this.isApplied(end)) return this.operand();
    if (!this.descend()) return;
    const mark = this.stack.length;
    this.leaf("Operator", end);
    if (this.reachOperand()) this.unary();
    this.wrap("UnaryOperation", mark);
    this.depth--;
  }

  private unaryOperatorEnd(start: number): number {
    switch (this.at(start)) {
      case Char.Plus:
      case Char.Minus:
        return this.numberEnd(start) > start || this.startsName(start) ? start : start + 1;
      case Char.Slash:
        return (this.mode & Mode.Script) === 0 ? start : start + 1;
      case Char.Tilde:
        return this.isLess ? start + 1 : start;
      case Char.LowerN:
        return (this.mode & Mode.Logic) !== 0 && this.isWord(start, "not") ? start + 3 : start;
      default:
        return start;
    }
  }

  /** In CSS an operator needs no operand, and without one it is a token like any other. */
  private isApplied(operatorEnd: number): boolean {
    return (this.mode & Mode.Script) !== 0 || this.startsOperand(this.triviaEnd(operatorEnd));
  }

  private precedenceAt(start: number): Precedence {
    const char = this.at(start);
    const next = this.at(start + 1);
    const isScript = (this.mode & Mode.Script) !== 0;
    switch (char) {
      case Char.Asterisk:
      case Char.Slash:
        return this.operator(start + 1, Precedence.Product);
      case Char.Percent: {
        const isLast = !this.startsOperand(this.triviaEnd(start + 1)) && (this.mode & Mode.OneLine) === 0;
        if (!isScript || isLast || this.spaceEnd(start + 1) === this.limit) return Precedence.None;
        return this.operator(start + 1, Precedence.Product);
      }
      case Char.Plus:
      case Char.Minus: {
        if (char === Char.Minus && this.startsName(start)) return Precedence.None;
        // `1 -2` is a list. Sass alone reads `1 +2` and `$a -$b` as sums.
        const isSign = start > this.offset && !isWhitespace(next);
        if (isSign && (!isScript || (char === Char.Minus && this.numberEnd(start) > start))) return Precedence.None;
        return this.operator(start + 1, Precedence.Sum);
      }
      case Char.Less:
      case Char.Greater:
        return this.operator(next === Char.Equals ? start + 2 : start + 1, Precedence.Comparison);
      case Char.Exclamation:
        return next === Char.Equals ? this.operator(start + 2, Precedence.Equality) : Precedence.None;
      case Char.Equals:
        if (next === Char.Equals) return this.operator(start + 2, Precedence.Equality);
        if (this.isLess) return this.operator(next === Char.Less ? start + 2 : start + 1, Precedence.Comparison);
        return (this.mode & Mode.Nested) === 0 ? Precedence.None : this.operator(start + 1, Precedence.Assignment);
      case Char.LowerA:
        return this.wordOperator(start, "and", Precedence.And);
      case Char.LowerO:
        return this.wordOperator(start, "or", Precedence.Or);
      default:
        return Precedence.None;
    }
  }

  private wordOperator(start: number, word: string, precedence: Precedence): Precedence {
    if ((this.mode & Mode.Logic) === 0 || !this.isWord(start, word)) return Precedence.None;
    return this.operator(start + word.length, precedence);
  }

  private operator(end: number, precedence: Precedence): Precedence {
    this.operatorEnd = end;
    return this.isApplied(end) ? precedence : Precedence.None;
  }
}
