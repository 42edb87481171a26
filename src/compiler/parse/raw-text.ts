// Stretches of source that are kept as text. Each function reads one into a transcript.
import { Char, characterSet, isNewline, isQuote, isSpaceOrTab, isWhitespace } from "../../source/characters.ts";
import { escapeEnd, escapeValue } from "./escape.ts";
import type { Scanner } from "./scanner.ts";
import { Transcript } from "./transcript.ts";

export const enum RawRule {
  None = 0,
  /** The value may not be empty. */
  Required = 1,
  AllowsSemicolon = 2,
  EndsAtColon = 4,
  EndsAtBrace = 8,
  EndsAtNewline = 16,
  DropsSilentComments = 32,
  /** A quoted string loses its quotes and escapes. */
  Decodes = 64,
  IgnoresInterpolation = 128,
  /** Escapes in names get their normal spelling, as SassScript needs. Text that is only passed on keeps its own. */
  NormalizesEscapes = 256,
}

const STRING_STOPS = characterSet("\0\"'\\#\n\r\f");

/** Reads the interpolation that starts at the scanner's `#`, or else passes that character. */
export function scanHash(scanner: Scanner, transcript: Transcript): boolean {
  if (scanner.peek(1) === Char.OpenBrace && scanner.scanInterpolation(transcript)) return true;
  scanner.position++;
  return false;
}

/** The offset of the first character from `offset` on that is not simply part of a string's contents. */
export function stringRunEnd(codes: Uint8Array, offset: number): number {
  let index = offset;
  while (STRING_STOPS[codes[index]] === 0) index++;
  return index;
}

export function scanQuoted(scanner: Scanner, transcript: Transcript, rules: RawRule): void {
  const { codes, text } = scanner;
  const decodes = (rules & RawRule.Decodes) !== 0;
  const quote = codes[scanner.position++];
  if (decodes) transcript.drop(scanner.position - 1, scanner.position);
  for (;;) {
    const index = (scanner.position = stringRunEnd(codes, scanner.position));
    const char = codes[index];
    if (char === quote) break;
    if (char === Char.Backslash && codes[index + 1] !== Char.End) {
      const continuesLine = isNewline(codes[index + 1]);
      scanner.position = continuesLine ? lineBreakEnd(codes, index + 1) : escapeEnd(text, index);
      if (decodes)
        transcript.replace(
          index,
          scanner.position,
          continuesLine ? "" : String.fromCodePoint(escapeValue(text, index)),
        );
    } else if (char === Char.Hash && (rules & RawRule.IgnoresInterpolation) === 0) {
      scanHash(scanner, transcript);
    } else if (char === Char.End || isNewline(char)) {
      scanner.expected(`${String.fromCharCode(quote)} to close the string`);
    } else {
      scanner.position++;
    }
  }
  scanner.position++;
  if (decodes) transcript.drop(scanner.position - 1, scanner.position);
}

/** The end of the line break at `offset`. */
export function lineBreakEnd(codes: Uint8Array, offset: number): number {
  return codes[offset] === Char.CarriageReturn && codes[offset + 1] === Char.LineFeed ? offset + 2 : offset + 1;
}

export function scanEscape(scanner: Scanner, transcript: Transcript, rules: RawRule, isFirst: boolean): void {
  const start = scanner.position;
  const spelling = scanner.escape(isFirst);
  if ((rules & RawRule.NormalizesEscapes) !== 0) transcript.replace(start, scanner.position, spelling);
}

/** Reads name characters, escapes and interpolation, of which there may be none. */
export function scanNameBody(scanner: Scanner, transcript: Transcript, rules: RawRule): void {
  for (;;) {
    scanner.position = scanner.nameEnd(scanner.position);
    const char = scanner.peek();
    if (char === Char.Backslash) scanEscape(scanner, transcript, rules, false);
    else if (char !== Char.Hash || scanner.peek(1) !== Char.OpenBrace || !scanner.scanInterpolation(transcript)) return;
  }
}

function isUrlCharacter(char: number): boolean {
  if (char >= Char.Asterisk) return char !== Char.Delete;
  return char === Char.Exclamation || char === Char.Hash || char === Char.Percent || char === Char.Ampersand;
}

/**
 * Reads `(contents)` after the name of a `url()`, if the contents are an unquoted URL. If not, nothing is consumed and
 * the call is an ordinary one.
 */
export function scanUrlContents(scanner: Scanner, transcript: Transcript): boolean {
  const open = scanner.position;
  if (!scanner.eat(Char.OpenParen)) return false;
  const contents = new Transcript(scanner.file, open);
  dropWhitespace(scanner, contents);
  for (let char = scanner.peek(); isUrlCharacter(char); char = scanner.peek()) {
    if (char === Char.Backslash) scanEscape(scanner, contents, RawRule.NormalizesEscapes, false);
    else if (char === Char.Hash) scanHash(scanner, contents);
    else scanner.position++;
  }
  dropWhitespace(scanner, contents);
  if (!scanner.eat(Char.CloseParen)) {
    scanner.rewind(open);
    return false;
  }
  transcript.splice(contents.finish(scanner.position), scanner.position);
  return true;
}

function dropWhitespace(scanner: Scanner, transcript: Transcript): void {
  const start = scanner.position;
  scanner.skipWhitespace();
  transcript.drop(start, scanner.position);
}

/** Reads an identifier, and the unquoted URL after it if it names a function that takes one. */
function scanWord(scanner: Scanner, transcript: Transcript, rules: RawRule): void {
  const start = scanner.position;
  const word = scanner.identifier();
  if ((rules & RawRule.NormalizesEscapes) !== 0) transcript.replace(start, scanner.position, word);
  if (word === "url" || word === "url-prefix") scanUrlContents(scanner, transcript);
}

/** Passes a slash, with the comment that it starts. A loud comment stays in the transcript. */
function scanSlash(scanner: Scanner, transcript: Transcript, dropsSilentComments: boolean): void {
  const start = scanner.position;
  const isSilent = scanner.peek(1) === Char.Slash;
  if ((isSilent && !dropsSilentComments) || !scanner.skipComment()) scanner.position++;
  else if (isSilent) transcript.drop(start, scanner.position);
}

export function closerOf(opener: number): number {
  if (opener === Char.OpenParen) return Char.CloseParen;
  return opener === Char.OpenBracket ? Char.CloseBracket : Char.CloseBrace;
}

/** Keeps one of a run of spaces and one of a run of line breaks, but all of the indentation after a line break. */
function scanRawWhitespace(scanner: Scanner, transcript: Transcript, endsAtNewline: boolean): void {
  const codes = scanner.codes;
  const start = scanner.position;
  let index = start;
  while (isSpaceOrTab(codes[index])) index++;
  const dropped = isNewline(codes[index]) ? index : index - 1;
  transcript.drop(start, dropped);
  if (!endsAtNewline) {
    for (; isWhitespace(codes[index]); index++) {
      if (isNewline(codes[index])) transcript.replace(index, index + 1, isNewline(codes[index - 1]) ? "" : "\n");
    }
  }
  scanner.position = index;
}

function endsRawValue(char: number, rules: RawRule): boolean {
  switch (char) {
    case Char.CloseParen:
    case Char.CloseBracket:
    case Char.CloseBrace:
      return true;
    case Char.Semicolon:
      return (rules & RawRule.AllowsSemicolon) === 0;
    case Char.Colon:
      return (rules & RawRule.EndsAtColon) !== 0;
    default:
      return (rules & RawRule.EndsAtNewline) !== 0 && isNewline(char);
  }
}

/** Reads any tokens whose brackets balance, such as the value of a custom property. */
export function scanRawValue(scanner: Scanner, transcript: Transcript, rules: RawRule): void {
  const start = scanner.position;
  const closers: number[] = [];
  for (;;) {
    const char = scanner.peek();
    if (char === Char.End || (char === Char.OpenBrace && (rules & RawRule.EndsAtBrace) !== 0)) break;
    if (closers.length === 0 && endsRawValue(char, rules)) break;
    if (scanner.atIdentifier()) {
      scanWord(scanner, transcript, rules);
    } else if (isWhitespace(char)) {
      scanRawWhitespace(scanner, transcript, closers.length === 0 && (rules & RawRule.EndsAtNewline) !== 0);
    } else if (isQuote(char)) {
      scanQuoted(scanner, transcript, RawRule.None);
    } else if (char === Char.Slash) {
      scanSlash(scanner, transcript, (rules & RawRule.DropsSilentComments) !== 0);
    } else if (char === Char.Hash) {
      if (scanHash(scanner, transcript)) scanNameBody(scanner, transcript, rules);
    } else if (char === Char.CloseParen || char === Char.CloseBracket || char === Char.CloseBrace) {
      scanner.expect(closers.pop()!);
    } else {
      if (char === Char.OpenParen || char === Char.OpenBracket || char === Char.OpenBrace) closers.push(closerOf(char));
      scanner.position++;
    }
  }
  if (closers.length > 0) scanner.expect(closers.pop()!);
  if (scanner.position === start && (rules & RawRule.Required) !== 0) scanner.expected("a value");
}
