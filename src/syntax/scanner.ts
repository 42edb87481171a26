import {
  Char,
  isDigit,
  isHex,
  isName,
  isNameStart,
  isNewline,
  isQuote,
  isSpaceOrTab,
  isWhitespace,
} from "../source/characters.ts";
import type { Syntax } from "./types.ts";

/** How deep blocks and brackets may nest. Lists and operators add up to nine nodes to a level, and walks recurse. */
export const MAX_DEPTH = 128;

export const BACKTICK = 0x60;

/** What the text at hand may hold. */
export const enum Mode {
  None = 0,
  /** A line break ends the statement. */
  OneLine = 1,
  /** SassScript, where anything unknown is an error. Elsewhere CSS allows any balanced text. */
  Script = 2,
  /** `and`, `or` and `not` are operators. */
  Logic = 4,
  /** A custom property's value, where `//` is text and braces nest. */
  Literal = 8,
  /** Between brackets. */
  Nested = 16,
  /** The first bound of `@for`, which `to` and `through` end. */
  Range = 32,
  /** A condition of CSS's `if()`, where only `sass()` holds SassScript. */
  Condition = 64,
  Sass = Script | Logic,
}

/** Finds where the token at an offset ends, in any of the syntaxes. Each method gives its offset back for "none". */
export class Scanner {
  /** Nothing at or past this offset is seen. */
  limit: number;
  mode: Mode = Mode.None;
  /** Whether the last string or interpolation that was scanned had its closing character. */
  isClosed = true;
  /** The start of the furthest interpolation seen, which saves looking for one in most names and strings. */
  lastInterpolation = -1;
  readonly isSass: boolean;
  readonly isLess: boolean;
  readonly isSugar: boolean;
  private interpolationDepth = 0;

  constructor(
    readonly text: string,
    readonly syntax: Syntax,
  ) {
    this.limit = text.length;
    this.isSass = syntax === "scss" || syntax === "sass";
    this.isLess = syntax === "less";
    this.isSugar = syntax === "sugarss";
  }

  at(offset: number): number {
    return offset < this.limit ? this.text.charCodeAt(offset) : Char.End;
  }

  /** Whether the whole name at `start` is `word`, given in lower case, in either case. */
  isWord(start: number, word: string): boolean {
    return this.hasLetters(start, word) && this.nameEnd(start) === start + word.length;
  }

  hasLetters(start: number, word: string): boolean {
    for (let i = 0; i < word.length; i++) {
      if ((this.at(start + i) | Char.LowerCaseBit) !== word.charCodeAt(i)) return false;
    }
    return true;
  }

  spaceEnd(start: number): number {
    let end = start;
    for (;;) {
      const char = this.at(end);
      if (isWhitespace(char)) end++;
      else if (char === Char.Backslash && this.isSugar && isNewline(this.at(end + 1))) end += 2;
      else return end;
    }
  }

  inlineSpaceEnd(start: number): number {
    let end = start;
    while (isSpaceOrTab(this.at(end))) end++;
    return end;
  }

  lineEnd(start: number): number {
    let end = start;
    while (end < this.limit && !isNewline(this.text.charCodeAt(end))) end++;
    return end;
  }

  commentEnd(start: number): number {
    if (this.at(start) !== Char.Slash) return start;
    const second = this.at(start + 1);
    if (second === Char.Asterisk) {
      const close = this.text.indexOf("*/", start + 2);
      return close < 0 ? this.limit : Math.min(close + 2, this.limit);
    }
    const isComment = second === Char.Slash && this.syntax !== "css" && (this.mode & Mode.Literal) === 0;
    return isComment ? this.lineEnd(start) : start;
  }

  /** The end of the spaces and comments at `start`. */
  triviaEnd(start: number): number {
    for (let end = start; ;) {
      if (this.at(end) > Char.Slash && !this.isSugar) return end;
      const comment = (this.mode & Mode.OneLine) === 0 ? this.spaceEnd(end) : this.inlineSpaceEnd(end);
      end = this.commentEnd(comment);
      if (end === comment) return end;
    }
  }

  /** The end of the escape whose backslash is at `start`. */
  escapeEnd(start: number): number {
    let end = start + 1;
    while (end < start + 7 && isHex(this.at(end))) end++;
    const isCode = end > start + 1;
    const char = this.at(end);
    if (isCode && !isWhitespace(char)) return end;
    if (isCode && isNewline(char) && (this.isSugar || this.syntax === "sass")) return end;
    if (char === Char.CarriageReturn && this.at(end + 1) === Char.LineFeed) return end + 2;
    return Math.min(end + 1, this.limit);
  }

  startsName(start: number): boolean {
    let offset = start;
    if (this.at(offset) === Char.Minus && this.at(++offset) === Char.Minus) return true;
    const char = this.at(offset);
    return isNameStart(char) || this.startsEscape(offset) || this.startsInterpolation(offset);
  }

  /** The end of a run of name characters, escapes and interpolations. */
  nameEnd(start: number): number {
    for (let end = start; ;) {
      end = this.plainNameEnd(end);
      if (!this.startsInterpolation(end)) return end;
      end = this.interpolationEnd(end);
    }
  }

  plainNameEnd(start: number): number {
    for (let end = start; ;) {
      const char = this.at(end);
      if (isName(char)) end++;
      else if (char === Char.Backslash && this.startsEscape(end)) end = this.escapeEnd(end);
      else return end;
    }
  }

  /** The end of a number with its sign, but without its unit. */
  numberEnd(start: number): number {
    const first = this.at(start);
    const digits = first === Char.Plus || first === Char.Minus ? start + 1 : start;
    let end = this.digitsEnd(digits);
    if (this.at(end) === Char.Dot && isDigit(this.at(end + 1))) end = this.digitsEnd(end + 1);
    if (end === digits) return start;
    if ((this.at(end) | Char.LowerCaseBit) !== Char.LowerE) return end;
    const sign = this.at(end + 1);
    const exponent = sign === Char.Plus || sign === Char.Minus ? end + 2 : end + 1;
    return isDigit(this.at(exponent)) ? this.digitsEnd(exponent) : end;
  }

  unitEnd(start: number): number {
    if (this.at(start) === Char.Percent) return start + 1;
    for (let end = start; ;) {
      const char = this.at(end);
      // In `1px-2px` the hyphen is a minus.
      if (char === Char.Minus ? isNameStart(this.at(end + 1)) : isName(char)) end++;
      else if (this.startsEscape(end)) end = this.escapeEnd(end);
      else return end;
    }
  }

  /** A string that is left open ends with its line. */
  stringEnd(start: number): number {
    const quote = this.at(start);
    let end = start + 1;
    while (end < this.limit) {
      const char = this.text.charCodeAt(end);
      if (char === quote) return this.close(end + 1, true);
      if (isNewline(char) && !this.isLess) break;
      if (char === Char.Backslash) end = this.escapeEnd(end);
      else end = this.startsInterpolation(end) ? this.interpolationEnd(end) : end + 1;
    }
    return this.close(end, false);
  }

  startsInterpolation(start: number): boolean {
    const char = this.at(start);
    if (char === Char.Hash) return this.isSass && this.at(start + 1) === Char.OpenBrace;
    if (!this.isLess || (char !== Char.At && char !== Char.Dollar)) return false;
    if (this.at(start + 1) !== Char.OpenBrace) return false;
    const close = this.plainNameEnd(start + 2);
    return close > start + 2 && this.at(close) === Char.CloseBrace;
  }

  interpolationEnd(start: number): number {
    if (start > this.lastInterpolation) this.lastInterpolation = start;
    if (this.interpolationDepth > MAX_DEPTH) return this.close(this.limit, false);
    const { mode } = this;
    this.mode = Mode.Sass;
    this.interpolationDepth++;
    let end = start + 2;
    let open = 1;
    while (open > 0 && end < this.limit) {
      const char = this.text.charCodeAt(end);
      if (char === Char.OpenBrace) open++;
      else if (char === Char.CloseBrace) open--;
      if (isQuote(char)) end = this.stringEnd(end);
      else if (char === Char.Backslash) end = this.escapeEnd(end);
      else end = Math.max(end + 1, char === Char.OpenParen ? this.urlEnd(end) : this.commentEnd(end));
    }
    this.interpolationDepth--;
    this.mode = mode;
    return this.close(end, open === 0);
  }

  /** The end of an unquoted URL, if the parenthesis at `open` starts one. */
  urlEnd(open: number): number {
    const takesUrl = this.follows(open, "url") || this.follows(open, "url-prefix") || this.follows(open, "domain");
    if (!takesUrl) return open;
    let end = this.spaceEnd(open + 1);
    if (this.isLess && this.at(end) === Char.At && !this.startsInterpolation(end)) return open;
    while (end < this.limit) {
      const char = this.text.charCodeAt(end);
      if (char === Char.CloseParen || isWhitespace(char)) break;
      if (isQuote(char) || char === Char.OpenParen || (char === Char.Dollar && this.isSass)) return open;
      if (char === Char.Backslash) end = this.escapeEnd(end);
      else end = this.startsInterpolation(end) ? this.interpolationEnd(end) : end + 1;
    }
    end = this.spaceEnd(end);
    return this.at(end) === Char.CloseParen ? end + 1 : open;
  }

  unicodeRangeEnd(start: number): number {
    if (this.at(start + 1) !== Char.Plus || (this.at(start) | Char.LowerCaseBit) !== Char.LowerU) return start;
    let end = start + 2;
    while (isHex(this.at(end)) || this.at(end) === Char.Question) end++;
    if (end === start + 2) return start;
    if (this.at(end) === Char.Minus && isHex(this.at(end + 1))) for (end++; isHex(this.at(end));) end++;
    return end;
  }

  /** The end of `$name`, or in Less of `@name` and `@@name`. */
  variableEnd(start: number): number {
    const sigil = this.at(start);
    if (sigil === Char.At ? !this.isLess : sigil !== Char.Dollar || this.syntax === "css") return start;
    const name = this.isLess && this.at(start + 1) === Char.At ? start + 2 : start + 1;
    const end = this.plainNameEnd(name);
    return end > name ? end : start;
  }

  /** Whether the text from a `#` at `start` to `end` is a hexadecimal color. */
  isColor(start: number, end: number): boolean {
    for (let i = start + 1; i < end; i++) if (!isHex(this.at(i))) return false;
    const digits = end - start - 1;
    return digits === 3 || digits === 4 || digits === 6 || digits === 8;
  }

  /** Whether `word`, perhaps with a vendor prefix, ends at `end`. */
  follows(end: number, word: string): boolean {
    const start = end - word.length;
    return start >= 0 && this.hasLetters(start, word) && (start === 0 || !isNameStart(this.at(start - 1)));
  }

  private startsEscape(start: number): boolean {
    return this.at(start) === Char.Backslash && start + 1 < this.limit && !isNewline(this.at(start + 1));
  }

  private digitsEnd(start: number): number {
    let end = start;
    while (isDigit(this.at(end))) end++;
    return end;
  }

  private close(end: number, isClosed: boolean): number {
    this.isClosed = isClosed;
    return end;
  }
}
