// Literals made of digits: numbers, hex colors and unicode ranges.
import { Char, characterSet, isDigit } from "../../source/characters.ts";
import { literalColor } from "../values/color/color.ts";
import { NumberValue } from "../values/number.ts";
import { type Expression, Literal } from "./ast.ts";
import { continuesName, parseName } from "./interpolation.ts";
import { literal, stringExpression, unquotedLiteral } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { RawRule } from "./raw-text.ts";
import { HEX, HEX_VALUES, NAME } from "./scanner.ts";

/** Whole numbers of this many digits can be summed digit by digit without rounding. */
const MAX_EXACT_DIGITS = 15;
const MAX_RANGE_DIGITS = 6;

const IN_NUMBER = characterSet("0123456789.abcdefghijklmnopqrstuvwxyz%");
const ENDS_NUMBER = characterSet(" \n;,:)]}");

export function parseNumber(parser: Parser): Literal {
  const { codes, position: start } = parser;
  let end = start + 1;
  while (IN_NUMBER[codes[end]] === 1) end++;
  if (ENDS_NUMBER[codes[end]] === 0 || end - start > MAX_EXACT_DIGITS)
    return literal(parser, start, scanNumber(parser));
  const word = parser.lexicon.find(parser.text, start, end);
  if (word.value !== null) parser.position = end;
  const value = word.value ?? scanNumber(parser);
  if (parser.position === end) word.value = value;
  return new Literal(parser.file, start, parser.position, value);
}

function scanNumber(parser: Parser): NumberValue {
  const codes = parser.codes;
  const start = parser.position;
  const isNegative = codes[start] === Char.Minus;
  const digitsStart = isNegative || codes[start] === Char.Plus ? start + 1 : start;
  let index = digitsStart;
  let value = 0;
  for (let char = codes[index]; char >= Char.Zero && char <= Char.Nine; char = codes[++index]) {
    value = value * 10 + (char - Char.Zero);
  }
  parser.position = index;
  // After digits, a dot with no digit behind it belongs to what follows, such as the `...` of a rest argument.
  if (codes[index] === Char.Dot && (index === digitsStart || isDigit(codes[index + 1]))) {
    parser.position++;
    expectDigits(parser);
  }
  if ((codes[parser.position] | Char.LowerCaseBit) === Char.LowerE) skipExponent(parser);

  if (parser.position !== index || index - digitsStart > MAX_EXACT_DIGITS) value = Number(parser.since(start));
  else if (isNegative) value = -value;
  return new NumberValue(value, parseUnit(parser), null, null);
}

function expectDigits(parser: Parser): void {
  if (!isDigit(parser.peek())) parser.expected("a digit");
  while (isDigit(parser.peek())) parser.position++;
}

/** Called at an `e`, which may instead start a unit. */
function skipExponent(parser: Parser): void {
  const next = parser.peek(1);
  if (next === Char.Plus || next === Char.Minus) parser.position += 2;
  else if (isDigit(next)) parser.position++;
  else return;
  expectDigits(parser);
}

function parseUnit(parser: Parser): string {
  const codes = parser.codes;
  const first = codes[parser.position];
  if (first === Char.Percent) {
    parser.position++;
    return "%";
  }
  if (!parser.atIdentifier() || (first === Char.Minus && parser.peek(1) === Char.Minus)) return "";
  let unit = "";
  for (;;) {
    const start = parser.position;
    let end = start;
    // `1px-2px` is a subtraction.
    while (NAME[codes[end]] === 1 && !(codes[end] === Char.Minus && startsNumber(codes[end + 1]))) end++;
    parser.position = end;
    unit += parser.text.slice(start, end);
    if (codes[end] !== Char.Backslash) return sharedUnit(unit);
    unit += parser.escape(unit === "" || unit === "-");
  }
}

function startsNumber(char: number): boolean {
  return isDigit(char) || char === Char.Dot;
}

/** The commonest units as constants, which V8 compares by address. */
function sharedUnit(unit: string): string {
  if (unit === "px") return "px";
  if (unit === "rem") return "rem";
  return unit === "em" ? "em" : unit;
}

function hexEnd(parser: Parser, offset: number): number {
  let end = offset;
  while (HEX[parser.codes[end]] === 1) end++;
  return end;
}

/** Reads a hex color, or an identifier after a `#`. */
export function parseHash(parser: Parser): Expression {
  const start = parser.position++;
  const end = hexEnd(parser, start + 1);
  const digits = end - start - 1;
  const isColorLength = digits === 3 || digits === 4 || digits === 6 || digits === 8;
  if (isDigit(parser.peek())) {
    parser.position = Math.min(end, start + "#rrggbbaa".length);
    if (digits < 8 && !isColorLength) parser.expected("a hex digit", "A hex color has 3, 4, 6 or 8 digits.");
    return hexColor(parser, start);
  }
  if (isColorLength && NAME[parser.codes[end]] === 0 && !continuesName(parser, end)) {
    parser.position = end;
    return hexColor(parser, start);
  }
  return stringExpression(parseName(parser, RawRule.NormalizesEscapes, start), false);
}

function hexColor(parser: Parser, start: number): Literal {
  const { codes, position: end } = parser;
  const isShort = end - start <= "#rgba".length;
  let rgb = 0;
  let alpha = -1;
  for (let index = start + 1, count = 0; index < end; index += isShort ? 1 : 2, count++) {
    const channel = HEX_VALUES[codes[index]] * 16 + HEX_VALUES[codes[isShort ? index : index + 1]];
    if (count < 3) rgb = rgb * 256 + channel;
    else alpha = channel;
  }
  // Hex with alpha is not printed as written, since older browsers cannot read it.
  const spelling = alpha < 0 ? parser.text.slice(start, end) : null;
  const color = literalColor(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, alpha < 0 ? 1 : alpha / 0xff, spelling);
  return new Literal(parser.file, start, end, color);
}

/** Reads `U+26`, `U+0-7F` or `U+4??`. */
export function parseUnicodeRange(parser: Parser): Literal {
  const start = parser.position;
  const digitsStart = start + "U+".length;
  const digitsEnd = (parser.position = hexEnd(parser, digitsStart));
  while (parser.peek() === Char.Question) parser.position++;
  checkRangeDigits(parser, digitsStart);
  if (parser.position === digitsEnd) {
    if (parser.eat(Char.Minus)) {
      parser.position = hexEnd(parser, parser.position);
      checkRangeDigits(parser, digitsEnd + 1);
    }
    if (parser.atIdentifierBody() || continuesName(parser, parser.position)) parser.expected("the end of the range");
  }
  return unquotedLiteral(parser, start, parser.since(start));
}

function checkRangeDigits(parser: Parser, start: number): void {
  if (parser.position === start) parser.expected("a hex digit");
  if (parser.position - start > MAX_RANGE_DIGITS) parser.fail("A code point has at most 6 digits.", start);
}
