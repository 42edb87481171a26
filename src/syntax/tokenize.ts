import { Char, isQuote } from "../source/characters.ts";
import { SourceFile } from "../source/file.ts";
import { chosenSyntax, positionAt } from "./input.ts";
import { Scanner } from "./scanner.ts";
import type { ParseOptions, Syntax } from "./types.ts";

export type TokenType =
  | "Space"
  | "Comment"
  | "LineComment"
  | "AtKeyword"
  | "Variable"
  | "Identifier"
  | "Hash"
  | "Number"
  | "String"
  | "Url"
  | "UnicodeRange"
  | "InterpolationStart"
  | "Operator"
  | "Punctuation";

/** The tokens' texts add up to the input. Offsets count from 0, end exclusive; lines and columns from 1. */
export interface Token {
  readonly type: TokenType;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

const PUNCTUATION = "()[]{},;:.";
const LONG_OPERATORS = ["==", "!=", "<=", ">=", "~=", "|=", "^=", "$=", "*=", "..."];

export class TokenStream {
  private readonly scanner: Scanner;
  private readonly file: SourceFile;
  /** Tokens that have been peeked at. Those before `taken` have since been consumed. */
  private readonly ahead: Token[] = [];
  private taken = 0;
  private offset = 0;

  /** @internal */
  constructor(text: string, syntax: Syntax) {
    this.scanner = new Scanner(text, syntax);
    this.file = new SourceFile(text, null);
  }

  /** Consumes the next token, or gives null at the end. */
  next(): Token | null {
    const token = this.peek();
    if (token !== null && ++this.taken === this.ahead.length) this.ahead.length = this.taken = 0;
    return token;
  }

  /** The next token, or the one `distance` tokens after it, without consuming anything. */
  peek(distance: number = 0): Token | null {
    const index = this.taken + distance;
    while (this.ahead.length <= index && this.offset < this.scanner.limit) this.ahead.push(this.read());
    return distance < 0 ? null : (this.ahead[index] ?? null);
  }

  eof(): boolean {
    return this.peek() === null;
  }

  /** Throws a `SyntaxError` with the `line` and `column` of the next token. */
  err(message: string): never {
    const position = positionAt(this.file, this.peek()?.start ?? this.offset);
    throw Object.assign(new SyntaxError(`${message} (${position.line}:${position.column})`), position);
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let token = this.next(); token !== null; token = this.next()) yield token;
  }

  private read(): Token {
    const start = this.offset;
    const type = this.scan(start);
    const { line, column } = positionAt(this.file, start);
    return { type, text: this.file.text.slice(start, this.offset), start, end: this.offset, line, column };
  }

  private scan(start: number): TokenType {
    const { scanner } = this;
    const char = scanner.at(start);
    if (this.reach(start === 0 && char === Char.ByteOrderMark ? 1 : scanner.spaceEnd(start))) return "Space";
    if (this.reach(scanner.commentEnd(start))) return scanner.at(start + 1) === Char.Slash ? "LineComment" : "Comment";
    if (isQuote(char) && this.reach(scanner.stringEnd(start))) return "String";
    if (scanner.startsInterpolation(start) && this.reach(start + 2)) return "InterpolationStart";
    if (this.reach(scanner.unicodeRangeEnd(start))) return "UnicodeRange";
    if (char !== Char.Plus && char !== Char.Minus && this.reach(scanner.numberEnd(start))) {
      this.reach(scanner.unitEnd(this.offset));
      return "Number";
    }
    if (scanner.startsName(start) && this.reach(scanner.plainNameEnd(start))) {
      return scanner.at(this.offset) === Char.OpenParen && this.reach(scanner.urlEnd(this.offset))
        ? "Url"
        : "Identifier";
    }
    if (char !== Char.At && this.reach(scanner.variableEnd(start))) return "Variable";
    this.offset++;
    if (char === Char.At && this.reach(scanner.plainNameEnd(start + 1))) return "AtKeyword";
    if (char === Char.Hash && this.reach(scanner.plainNameEnd(start + 1))) return "Hash";
    const long = LONG_OPERATORS.find((operator) => scanner.text.startsWith(operator, start));
    if (long !== undefined) this.reach(start + long.length);
    return long === undefined && PUNCTUATION.includes(scanner.text[start]) ? "Punctuation" : "Operator";
  }

  /** Moves to `end`, if that is a step forward. */
  private reach(end: number): boolean {
    if (end <= this.offset) return false;
    this.offset = end;
    return true;
  }
}

export function tokenize(text: string, options?: ParseOptions): TokenStream {
  return new TokenStream(text, chosenSyntax(text, options));
}
