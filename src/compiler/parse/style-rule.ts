// A selector is only text here: it is parsed once its interpolation has been evaluated.
import { Char, characterSet, isNewline, isQuote } from "../../source/characters.ts";
import { type Interpolation, StyleRule } from "./ast.ts";
import { atBlock, parseBlock } from "./block.ts";
import { Context } from "./context.ts";
import { plainInterpolation } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { closerOf, RawRule, scanHash, scanQuoted, scanUrlContents, stringRunEnd } from "./raw-text.ts";
import { NAME } from "./scanner.ts";
import { Transcript } from "./transcript.ts";

const STOPS = characterSet("\0!;{}\\\"'/#()[]\n\r\f");

export function parseStyleRule(parser: Parser): StyleRule {
  const start = parser.position;
  const selector = parseSelectorText(parser, true);
  if (selector.end === start) {
    if (parser.peek() !== Char.Exclamation) parser.expected("a selector or a declaration");
    parser.fail("No statement starts like this.", start, parser.lineEnd(start));
  }
  if (parser.indentation !== null && !atBlock(parser)) warnOfEmptyRule(parser, selector);
  const body = parseBlock(parser, Context.StyleRule);
  return new StyleRule(parser.file, start, parser.position, selector, body);
}

function warnOfEmptyRule(parser: Parser, { start, end }: Interpolation): void {
  parser.warn("Nothing is indented under this selector, so it gives no CSS.", start, end);
}

function runEnd(codes: Uint8Array, offset: number): number {
  let index = offset;
  while (STOPS[codes[index]] === 0) index++;
  return index;
}

/** The offset of the `{` after a selector that has nothing to evaluate or to check more closely, or else -1. */
function plainSelectorEnd(codes: Uint8Array, start: number): number {
  let closer = Char.End;
  for (let index = start; ; index++) {
    const char = codes[index];
    if (STOPS[char] === 0 || char === Char.LineFeed) continue;
    if (char === Char.OpenBrace) return closer === Char.End && codes[index - 1] !== Char.Hash ? index : -1;
    if (char === Char.OpenParen || char === Char.OpenBracket) {
      // A name that ends in `l` may be `url`.
      if (closer !== Char.End || codes[index - 1] === Char.LowerL) return -1;
      closer = closerOf(char);
    } else if (char === closer && char !== Char.End) closer = Char.End;
    else if (isQuote(char)) {
      index = stringRunEnd(codes, index + 1);
      if (codes[index] !== char) return -1;
    } else if (char !== Char.Hash) return -1;
  }
}

/** In the indented syntax, a selector that `continuesAfterComma` goes on to the next line if its own ends in one. */
export function parseSelectorText(parser: Parser, continuesAfterComma: boolean): Interpolation {
  const { file, codes, position: start } = parser;
  const end = parser.indentation === null ? plainSelectorEnd(codes, start) : -1;
  if (end >= 0) return plainInterpolation(file, start, (parser.position = end), parser.text.slice(start, end));

  const transcript = new Transcript(file, start);
  const isIndented = parser.indentation !== null;
  const closers: number[] = [];
  let endsWithComma = false;
  for (;;) {
    const runStart = parser.position;
    let stop = runStart;
    while (STOPS[codes[stop]] === 0) stop++;
    parser.position = stop;
    const run = isIndented ? parser.since(runStart).trimEnd() : "";
    if (run !== "") endsWithComma = run.endsWith(",");

    const char = codes[stop];
    if (char === Char.OpenBrace) break;
    if (char === Char.LineFeed || char === Char.CarriageReturn || char === Char.FormFeed) {
      if (isIndented && closers.length === 0 && !(endsWithComma && continuesAfterComma)) break;
      parser.position++;
    } else if (char === Char.Slash && parser.skipComment()) {
      if (isIndented) transcript.drop(stop, parser.position);
    } else if (scanSelectorToken(parser, transcript, closers)) {
      endsWithComma = false;
    } else {
      break;
    }
  }
  return transcript.finish(parser.position);
}

/** Reads the token at one of `STOPS`, or returns false if the selector ends there. */
function scanSelectorToken(parser: Parser, transcript: Transcript, closers: number[]): boolean {
  const { codes, position } = parser;
  const char = codes[position];
  if (char === Char.Hash) {
    scanHash(parser, transcript);
  } else if (char === Char.DoubleQuote || char === Char.SingleQuote) {
    const end = stringRunEnd(codes, position + 1);
    if (codes[end] === char) parser.position = end + 1;
    else scanQuoted(parser, transcript, RawRule.None);
  } else if (char === Char.OpenParen || char === Char.OpenBracket) {
    if (char === Char.OpenParen && followsUrl(parser) && scanUrlContents(parser, transcript)) return true;
    closers.push(closerOf(char));
    parser.position++;
  } else if (char === Char.CloseParen || char === Char.CloseBracket) {
    if (closers.length === 0) {
      parser.fail(`This "${String.fromCharCode(char)}" has nothing to close.`, parser.position, parser.position + 1);
    }
    parser.expect(closers.pop()!);
  } else if (char === Char.Backslash) {
    parser.position++;
    if (parser.isDone) parser.expected("a character to escape");
    parser.position++;
  } else {
    return parser.eat(Char.Slash);
  }
  return true;
}

function followsUrl(parser: Parser): boolean {
  const start = parser.position - "url".length;
  return start > 0 && parser.text.startsWith("url", start) && NAME[parser.codes[start - 1]] === 0;
}

/**
 * Whether the text from the position on plainly runs into a block. False means only that a quick look could not
 * tell.
 */
export function leadsToBlock(parser: Parser): boolean {
  const codes = parser.codes;
  let depth = 0;
  for (let index = runEnd(codes, parser.position); ; index = runEnd(codes, index + 1)) {
    const char = codes[index];
    if (char === Char.OpenBrace && codes[index - 1] !== Char.Hash) return depth === 0;
    if (char === Char.OpenParen || char === Char.OpenBracket || char === Char.OpenBrace) {
      depth++;
    } else if (char === Char.CloseParen || char === Char.CloseBracket || char === Char.CloseBrace) {
      if (--depth < 0) return false;
    } else if (isQuote(char)) {
      index = runEnd(codes, index + 1);
      if (codes[index] !== char) return false;
    } else if (char !== Char.Hash && !isNewline(char)) {
      return false;
    }
  }
}
