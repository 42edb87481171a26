import {
  Char,
  characterSet,
  hexValue,
  isNameStart,
  isNewline,
  isQuote,
  isWhitespace,
} from "../../source/characters.ts";
import { SassError } from "../../source/diagnostic.ts";
import type { SourceFile } from "../../source/file.ts";
import { LimitError } from "../../source/limits.ts";
import { characterCodes } from "./codes.ts";
import { characterOf, escapeEnd, escapeValue, MAX_HEX_DIGITS, spellInIdentifier } from "./escape.ts";
import { RawRule, scanQuoted, scanRawValue, stringRunEnd } from "./raw-text.ts";
import { Transcript } from "./transcript.ts";

/** The characters of an identifier, indexed by a scanner's `codes`. */
export const NAME = characterSet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_\x80");

const WHITESPACE = characterSet(" \t\n\r\f");
export const HEX = characterSet("0123456789abcdefABCDEF");
export const HEX_VALUES = HEX.map((isMember, char) => isMember && hexValue(char));

/** Where to report that something is missing at `offset`: after the last text, if that is on an earlier line. */
export function placeOfOmission(text: string, offset: number): number {
  let place = offset;
  for (let index = offset - 1; index >= 0; index--) {
    const char = text.charCodeAt(index);
    if (!isWhitespace(char)) return place;
    if (isNewline(char)) place = index;
  }
  return offset;
}

/** A position in a text, and the tokens that all of CSS shares. */
export class Scanner {
  readonly text: string;

  position = 0;
  /** How many characters have been read a second time. */
  private reread = 0;

  constructor(
    readonly file: SourceFile,
    /** The text as bytes: `Char.End` past the end, and `Char.FirstNonAscii` for all that is not ASCII. */
    readonly codes: Uint8Array = characterCodes(file.text),
  ) {
    this.text = file.text;
  }

  get isDone(): boolean {
    return this.position >= this.text.length;
  }

  /** One of `codes`. To copy a character, slice `text` instead. */
  peek(ahead: number = 0): number {
    return this.codes[this.position + ahead];
  }

  eat(char: number): boolean {
    if (this.codes[this.position] !== char) return false;
    this.position++;
    return true;
  }

  eatText(text: string): boolean {
    if (!this.text.startsWith(text, this.position)) return false;
    this.position += text.length;
    return true;
  }

  expect(char: number): void {
    if (this.codes[this.position] !== char) this.expected(`"${String.fromCharCode(char)}"`);
    this.position++;
  }

  expectDone(): void {
    if (!this.isDone) this.expected("nothing more");
  }

  /** Goes back to `position`, to read the text from there as something else. */
  rewind(position: number): void {
    // Ambiguous text that nests is read twice at each level, which doubles the time at each.
    if ((this.reread += this.position - position) > 10 * this.text.length + 200_000) {
      const message = "This has too much ambiguous nesting to parse, whatever the nesting limit is.";
      throw new LimitError(message, this.file.span(position, position), { hint: "Move inner parts into variables." });
    }
    this.position = position;
  }

  /** The text from `start` to the position. */
  since(start: number): string {
    return this.text.slice(start, this.position);
  }

  fail(
    message: string,
    start: number = this.position,
    end: number = Math.max(start, this.position),
    hint?: string,
  ): never {
    throw new SassError(message, this.file.span(start, end), { hint });
  }

  /** Fails because `what` is missing. */
  expected(what: string, hint?: string): never {
    const place = placeOfOmission(this.text, this.position);
    this.fail(`Expected ${what}, but found ${this.describeNext()}.`, place, place, hint);
  }

  private describeNext(): string {
    const codePoint = this.text.codePointAt(this.position);
    if (codePoint === undefined) return "the end of the text";
    if (isNewline(codePoint)) return "the end of the line";
    return isWhitespace(codePoint) ? "a space" : JSON.stringify(String.fromCodePoint(codePoint));
  }

  /** Skips whitespace and comments. */
  skipSpace(): void {
    const codes = this.codes;
    let index = this.position;
    for (;;) {
      const char = codes[index];
      if (WHITESPACE[char] === 1) {
        index++;
        continue;
      }
      this.position = index;
      if (char !== Char.Slash || !this.skipComment()) return;
      index = this.position;
    }
  }

  /** Skips whitespace and comments, of which there must be some. */
  expectSpace(): void {
    const start = this.position;
    this.skipSpace();
    if (this.position === start) this.expected("a space");
  }

  /** Skips whitespace but not comments. */
  skipWhitespace(): void {
    const codes = this.codes;
    let index = this.position;
    while (WHITESPACE[codes[index]] === 1) index++;
    this.position = index;
  }

  /** Skips one comment, if one starts here. */
  skipComment(): boolean {
    if (this.codes[this.position] !== Char.Slash) return false;
    const second = this.codes[this.position + 1];
    if (second === Char.Slash) return this.skipSilentComment();
    if (second !== Char.Asterisk) return false;
    const close = this.text.indexOf("*/", this.position + 2);
    if (close < 0) this.failUnclosedComment();
    this.position = close + 2;
    return true;
  }

  failUnclosedComment(): never {
    this.position = this.text.length;
    this.expected('"*/" to close the comment');
  }

  /** Called at a `//`. Returns whether it starts a comment, having skipped that. */
  protected skipSilentComment(): boolean {
    this.position = this.lineEnd(this.position);
    return true;
  }

  /** The offset of the first line break from `offset` on, or else the text's length. */
  lineEnd(offset: number): number {
    let index = offset;
    while (index < this.text.length && !isNewline(this.codes[index])) index++;
    return index;
  }

  /** Called at a `#{`. A scanner of Sass source reads the interpolation into the transcript and returns true. */
  scanInterpolation(_transcript: Transcript): boolean {
    return false;
  }

  atIdentifier(ahead: number = 0): boolean {
    let char = this.codes[this.position + ahead];
    if (char === Char.Minus) char = this.codes[this.position + ahead + 1];
    return char === Char.Minus || char === Char.Backslash || isNameStart(char);
  }

  /** Whether the next character could continue an identifier. */
  atIdentifierBody(): boolean {
    const char = this.codes[this.position];
    return NAME[char] === 1 || char === Char.Backslash;
  }

  /** The end of the run of unescaped name characters at `offset`. */
  nameEnd(offset: number): number {
    const codes = this.codes;
    let index = offset;
    while (NAME[codes[index]] === 1) index++;
    return index;
  }

  /** Reads an identifier, with its escapes normalised. */
  identifier(): string {
    const codes = this.codes;
    const start = this.position;
    const first = codes[start] === Char.Minus ? start + 1 : start;
    const char = codes[first];
    if (char === Char.Backslash) {
      this.position = first;
      return this.since(start) + this.escape(true) + this.identifierBody();
    }
    if (NAME[char] === 0 || (char <= Char.Nine && char >= Char.Zero)) {
      this.position = first;
      this.expected("a name");
    }
    return this.identifierBody();
  }

  /** Reads the characters that may continue an identifier, of which there may be none. */
  identifierBody(): string {
    const codes = this.codes;
    let name = "";
    for (;;) {
      const start = this.position;
      let end = start;
      while (NAME[codes[end]] === 1) end++;
      this.position = end;
      name += this.text.slice(start, end);
      if (codes[end] !== Char.Backslash) return name;
      name += this.escape(false);
    }
  }

  /** Reads an escape, and returns its normal spelling in an identifier. */
  escape(isFirst: boolean): string {
    const start = this.position++;
    const { codes } = this;
    let number = 0;
    let end = start + 1;
    for (; HEX[codes[end]] === 1 && end <= start + MAX_HEX_DIGITS; end++) number = number * 16 + HEX_VALUES[codes[end]];
    if (end > start + 1) {
      this.position = WHITESPACE[codes[end]] === 1 ? end + 1 : end;
      return spellInIdentifier(characterOf(number), isFirst);
    }
    if (isNewline(codes[end])) this.expected("a character to escape");
    const value = escapeValue(this.text, start);
    this.position = escapeEnd(this.text, start);
    return spellInIdentifier(value, isFirst);
  }

  /** Reads the identifier `word`, given in lower case, if it is next in any case. */
  eatKeyword(word: string): boolean {
    const start = this.position;
    const first = this.codes[start];
    if ((first | Char.LowerCaseBit) !== word.charCodeAt(0) && first !== Char.Backslash) return false;
    if (this.identifierBody().toLowerCase() === word) return true;
    this.position = start;
    return false;
  }

  expectKeyword(word: string): void {
    if (!this.eatKeyword(word)) this.expected(`"${word}"`);
  }

  /** Reads a quoted string without interpolation, and returns its contents with escapes resolved. */
  quotedString(): string {
    if (!isQuote(this.peek())) this.expected("a quoted string");
    const start = this.position;
    const end = stringRunEnd(this.codes, start + 1);
    if (this.codes[end] === this.codes[start]) {
      this.position = end + 1;
      return this.text.slice(start + 1, end);
    }
    const transcript = new Transcript(this.file, start);
    scanQuoted(this, transcript, RawRule.Decodes | RawRule.IgnoresInterpolation);
    return transcript.plainText(this.position);
  }

  /** Reads any tokens with balanced brackets, up to a semicolon or a closing bracket. Runs of spaces become one. */
  declarationValue(allowsEmpty: boolean = false): string {
    const transcript = new Transcript(this.file, this.position);
    scanRawValue(this, transcript, allowsEmpty ? RawRule.None : RawRule.Required);
    return transcript.plainText(this.position);
  }
}
