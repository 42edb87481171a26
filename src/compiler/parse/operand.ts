// The expressions that operators join.
import { NONE } from "../../source/arrays.ts";
import { Char, isDigit } from "../../source/characters.ts";
import { Separator } from "../values/list.ts";
import { type Expression, Parenthesized, ParentSelector, Unary, UnaryOperator, Variable } from "./ast.ts";
import {
  atExpression,
  listExpression,
  Mode,
  parseBracketedList,
  parseExpression,
  parseUpToComma,
  STARTS_OPERAND,
} from "./expression.ts";
import { folded, takeMap } from "./constant.ts";
import { isPrivate } from "./identifier.ts";
import { atName, parseQuoted } from "./interpolation.ts";
import { parseMemberName } from "./member-name.ts";
import { unquotedLiteral } from "./nodes.ts";
import { parseHash, parseNumber, parseUnicodeRange } from "./numeric.ts";
import type { Parser } from "./parser.ts";
import { NAME } from "./scanner.ts";
import { parseComputedWord, parseWord } from "./word.ts";

export function parseOperand(parser: Parser): Expression {
  const start = parser.position;
  const char = parser.codes[start];
  const next = parser.codes[start + 1];
  if (char === Char.Dollar) return parseVariable(parser, start, null);
  if (NAME[char] === 1 && char !== Char.Minus) {
    if (char <= Char.Nine) return parseNumber(parser);
    if (next === Char.Plus && (char | Char.LowerCaseBit) === Char.LowerU) return parseUnicodeRange(parser);
    return parseWord(parser);
  }
  switch (char) {
    case Char.DoubleQuote:
    case Char.SingleQuote:
      return parseQuoted(parser);
    case Char.OpenParen:
      return parseParentheses(parser);
    case Char.Hash:
      return next === Char.OpenBrace ? parseComputedWord(parser) : parseHash(parser);
    case Char.Dot:
      return parseNumber(parser);
    case Char.Minus:
      if (isDigit(next) || next === Char.Dot) return parseNumber(parser);
      return atName(parser) ? parseWord(parser) : parseSigned(parser, UnaryOperator.Minus);
    case Char.Plus:
      return isDigit(next) || next === Char.Dot ? parseNumber(parser) : parseSigned(parser, UnaryOperator.Plus);
    case Char.Slash:
      return parseSigned(parser, UnaryOperator.Slash);
    case Char.OpenBracket:
      return parseBracketedList(parser);
    case Char.Backslash:
      return parseComputedWord(parser);
    case Char.Exclamation:
      parser.position++;
      parser.skipSpace();
      parser.expectKeyword("important");
      return unquotedLiteral(parser, start, "!important");
    case Char.Percent:
      parser.position++;
      return unquotedLiteral(parser, start, "%");
    case Char.Ampersand:
      parser.position++;
      if (parser.isPlainCss) parser.failInPlainCss("& as a value", start);
      if (next === Char.Ampersand)
        parser.warn('"&&" is the parent selector twice. For logic, write "and".', start, start + 2);
      return new ParentSelector(parser.file, start, parser.position);
    default:
      return parser.expected("a value");
  }
}

/** Reads `$name`. A namespace has been read already, from `start`. */
export function parseVariable(parser: Parser, start: number, namespace: string | null): Variable {
  parser.position++;
  const name = parseMemberName(parser);
  if (parser.isPlainCss) parser.failInPlainCss("A Sass variable", start);
  if (namespace !== null) rejectPrivate(parser, name, start);
  return new Variable(parser.file, start, parser.position, name, namespace);
}

/** Fails if a member that was named through a namespace, from `start`, is private. */
export function rejectPrivate(parser: Parser, name: string, start: number): void {
  if (!isPrivate(name)) return;
  const hint = "A name that starts with - or _ can be used only in the module that defines it.";
  parser.fail(`${parser.since(start)} is private.`, start, parser.position, hint);
}

function parseSigned(parser: Parser, operator: UnaryOperator): Unary {
  const start = parser.position++;
  if (parser.isPlainCss && operator !== UnaryOperator.Slash) parser.failInPlainCss("This operator", start);
  return parseUnary(parser, start, operator);
}

/** Reads the operand of a unary operator that began at `start`. */
export function parseUnary(parser: Parser, start: number, operator: UnaryOperator): Unary {
  parser.skipSpace();
  parser.expectShallow(parser.expressionDepth++);
  const operand = parseOperand(parser);
  parser.expressionDepth--;
  return new Unary(parser.file, start, operand.end, operator, operand);
}

function parseParentheses(parser: Parser): Expression {
  const start = parser.position++;
  parser.skipSpace();
  if (parser.isPlainCss) return closeParenthesized(parser, start, parseExpression(parser, Mode.Multiline));

  const { parenthesesDivide, undecidedDivisions } = parser;
  const undecided = undecidedDivisions.length;
  parser.parenthesesDivide = true;
  const result = parseParenthesesContents(parser, start);
  parser.parenthesesDivide = parenthesesDivide;
  while (undecidedDivisions.length > undecided) undecidedDivisions.pop();
  return result;
}

function parseParenthesesContents(parser: Parser, start: number): Expression {
  if (!atExpression(parser)) {
    parser.expect(Char.CloseParen);
    return listExpression(parser, start, parser.position, NONE, Separator.Undecided, false);
  }
  const first = parseUpToComma(parser, Mode.Multiline);
  const next = parser.codes[parser.position];
  if (next === Char.Colon) return parseMap(parser, start, first);
  if (next !== Char.Comma) return closeParenthesized(parser, start, first);
  const { expressions } = parser;
  const base = expressions.size;
  expressions.push(first);
  while (eatSeparator(parser)) expressions.push(parseUpToComma(parser, Mode.Multiline));
  parser.expect(Char.CloseParen);
  return listExpression(parser, start, parser.position, expressions.take(base), Separator.Comma, false);
}

function closeParenthesized(parser: Parser, start: number, inner: Expression): Expression {
  parser.expect(Char.CloseParen);
  return new Parenthesized(parser.file, start, parser.position, inner);
}

/** Reads a comma, if there is one, and says whether an item follows it. */
export function eatSeparator(parser: Parser): boolean {
  if (parser.codes[parser.position] !== Char.Comma) return false;
  parser.position++;
  parser.skipSpace();
  return STARTS_OPERAND[parser.codes[parser.position]] === 1 || atExpression(parser);
}

/** Reads `: value` inside parentheses. */
export function parseValueAfterColon(parser: Parser): Expression {
  if (parser.codes[parser.position] !== Char.Colon) parser.expect(Char.Colon);
  parser.position++;
  parser.skipSpace();
  return parseUpToComma(parser, Mode.Multiline);
}

function parseMap(parser: Parser, start: number, firstKey: Expression): Expression {
  const { expressions } = parser;
  const base = expressions.size;
  expressions.push(firstKey);
  for (;;) {
    expressions.push(folded(parseValueAfterColon(parser)));
    if (!eatSeparator(parser)) break;
    expressions.push(parseUpToComma(parser, Mode.Multiline));
  }
  parser.expect(Char.CloseParen);
  return takeMap(parser, start, base);
}
