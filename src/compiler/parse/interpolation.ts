// `#{}`, and the names and strings that may hold it.
import { Char, isNameStart } from "../../source/characters.ts";
import { StringValue } from "../values/string.ts";
import { type Expression, Interpolation } from "./ast.ts";
import { Mode, parseExpression } from "./expression.ts";
import { literal, plainInterpolation, stringExpression } from "./nodes.ts";
import { parseVariable } from "./operand.ts";
import type { Parser } from "./parser.ts";
import { RawRule, scanEscape, scanNameBody, scanQuoted, scanRawValue, stringRunEnd } from "./raw-text.ts";
import { NAME } from "./scanner.ts";
import { Transcript } from "./transcript.ts";

/** The rules for the raw arguments of a CSS function that Sass does not look into. */
export const RAW_ARGUMENTS: RawRule = RawRule.AllowsSemicolon | RawRule.DropsSilentComments;

export function atInterpolation(parser: Parser, offset: number = parser.position): boolean {
  return parser.codes[offset] === Char.Hash && parser.codes[offset + 1] === Char.OpenBrace;
}

/** Reads `#{expression}`. */
export function parseInterpolated(parser: Parser): Expression {
  const { codes, position: start } = parser;
  if (codes[start] !== Char.Hash || codes[start + 1] !== Char.OpenBrace) parser.expected('"#{"');
  parser.position += 2;
  if (parser.isPlainCss) parser.failInPlainCss("Interpolation", start);
  if (codes[start + 2] === Char.Dollar) {
    const lone = parseVariable(parser, start + 2, null);
    if (codes[parser.position++] === Char.CloseBrace) return lone;
    parser.position = start + 2;
  }
  parser.skipSpace();
  const expression = parseExpression(parser, Mode.Multiline);
  parser.expect(Char.CloseBrace);
  return expression;
}

/** Whether an identifier, perhaps with interpolation, starts here. */
export function atName(parser: Parser): boolean {
  const codes = parser.codes;
  const offset = codes[parser.position] === Char.Minus ? parser.position + 1 : parser.position;
  const char = codes[offset];
  if (char === Char.Hash) return codes[offset + 1] === Char.OpenBrace;
  return char === Char.Minus || char === Char.Backslash || isNameStart(char);
}

/** Whether a name that has reached `offset` goes on with an escape or interpolation. */
export function continuesName(parser: Parser, offset: number): boolean {
  return parser.codes[offset] === Char.Backslash || atInterpolation(parser, offset);
}

export function scanName(parser: Parser, transcript: Transcript, rules: RawRule): void {
  if (!atName(parser)) parser.expected("a name");
  parser.eat(Char.Minus);
  if (parser.peek() === Char.Backslash) scanEscape(parser, transcript, rules, true);
  scanNameBody(parser, transcript, rules);
}

/** Reads an identifier that may have interpolation. The result also takes in any source since `start`. */
export function parseName(
  parser: Parser,
  rules: RawRule = RawRule.None,
  start: number = parser.position,
): Interpolation {
  const { codes, file, parts, text, position: first } = parser;
  const isInterpolated = codes[first] === Char.Hash && codes[first + 1] === Char.OpenBrace;
  if (!isInterpolated && !atName(parser)) parser.expected("a name");
  const base = parts.size;
  for (let copied = start, end = first; ; copied = end = parser.position) {
    while (NAME[codes[end]] === 1) end++;
    if (codes[end] === Char.Backslash) break;
    parser.position = end;
    const goesOn = codes[end] === Char.Hash && codes[end + 1] === Char.OpenBrace;
    if (!goesOn && parts.size === base) return plainInterpolation(file, start, end, text.slice(start, end));
    if (end > copied) parts.push(parser.lexicon.find(text, copied, end).text);
    if (!goesOn) return new Interpolation(file, start, end, null, parts.take(base), false);
    parts.push(parseInterpolated(parser));
  }

  // An escape may have to be respelt.
  parts.size = base;
  parser.rewind(first);
  const transcript = new Transcript(parser.file, start);
  scanName(parser, transcript, rules);
  return transcript.finish(parser.position);
}

export function parseQuoted(parser: Parser): Expression {
  const start = parser.position;
  const end = stringRunEnd(parser.codes, start + 1);
  if (parser.codes[end] === parser.codes[start]) {
    parser.position = end + 1;
    const word = parser.lexicon.find(parser.text, start + 1, end);
    return literal(parser, start, (word.quoted ??= new StringValue(word.text, true)));
  }
  const transcript = new Transcript(parser.file, start);
  scanQuoted(parser, transcript, RawRule.Decodes);
  return stringExpression(transcript.finish(parser.position), true);
}

/** `rules` for raw text that, in the indented syntax, ends with its line. */
export function withinLine(parser: Parser, rules: RawRule): RawRule {
  return parser.indentation === null ? rules : rules | RawRule.EndsAtNewline;
}

export function parseRawValue(parser: Parser, rules: RawRule): Interpolation {
  const transcript = new Transcript(parser.file, parser.position);
  scanRawValue(parser, transcript, withinLine(parser, rules));
  return transcript.finish(parser.position);
}

/** Reads `(raw text)`. */
export function scanRawArguments(parser: Parser, transcript: Transcript, rules: RawRule): void {
  parser.expect(Char.OpenParen);
  scanRawValue(parser, transcript, rules);
  parser.expect(Char.CloseParen);
}
