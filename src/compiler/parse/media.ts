// Media queries in source, which may hold SassScript. They become text with normal spacing, to be parsed again once
// that has been evaluated.
import { Char } from "../../source/characters.ts";
import { type Interpolation, MediaRule } from "./ast.ts";
import { parseBlock } from "./block.ts";
import { Context } from "./context.ts";
import { Mode, parseExpression } from "./expression.ts";
import { atName, parseInterpolated, parseName } from "./interpolation.ts";
import { unquotedText } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { Transcript } from "./transcript.ts";

export function parseMediaRule(parser: Parser, start: number): MediaRule {
  const query = parseMediaQueryList(parser);
  const body = parseBlock(parser, Context.OtherRule);
  return new MediaRule(parser.file, start, parser.position, query, body);
}

export function parseMediaQueryList(parser: Parser): Interpolation {
  parser.skipInline();
  const builder = Transcript.blank(parser.file, parser.position);
  for (;;) {
    if (parser.peek() === Char.OpenParen) parseCondition(parser, builder, false);
    else parseTypedQuery(parser, builder);
    parser.skipInline();
    if (!parser.eat(Char.Comma)) return builder.finish(parser.position);
    builder.write(", ");
    parser.skipInline();
  }
}

/** Reads `and`, `or` or `not` with the space that must follow it. */
function eatOperator(parser: Parser, word: string, isEnclosed: boolean): boolean {
  if (!parser.eatKeyword(word)) return false;
  const end = parser.position;
  parser.skipSpaceWhere(isEnclosed);
  if (parser.position === end) parser.expected(`a space after "${word}"`);
  return true;
}

/** Reads a query such as `only screen and (color)`, or `not (color)`. */
function parseTypedQuery(parser: Parser, builder: Transcript): void {
  const start = parser.position;
  if (eatOperator(parser, "not", false) && !atName(parser)) return parseNegated(parser, builder, false);
  parser.position = start;
  builder.addAll(parseName(parser));
  parser.skipInline();
  if (!eatOperator(parser, "and", false)) {
    if (!atName(parser)) return;
    builder.write(" ");
    builder.addAll(parseName(parser));
    parser.skipInline();
    if (!eatOperator(parser, "and", false)) return;
  }
  builder.write(" and ");
  if (eatOperator(parser, "not", false)) parseNegated(parser, builder, false);
  else parseSequence(parser, builder, "and", false);
}

function parseNegated(parser: Parser, builder: Transcript, isEnclosed: boolean): void {
  builder.write("not ");
  parseTerm(parser, builder, isEnclosed);
}

function parseCondition(parser: Parser, builder: Transcript, isEnclosed: boolean): void {
  parseTerm(parser, builder, isEnclosed);
  const isAnd = eatOperator(parser, "and", isEnclosed);
  if (!isAnd && !eatOperator(parser, "or", isEnclosed)) return;
  const operator = isAnd ? "and" : "or";
  builder.write(` ${operator} `);
  parseSequence(parser, builder, operator, isEnclosed);
}

function parseSequence(parser: Parser, builder: Transcript, operator: string, isEnclosed: boolean): void {
  parseTerm(parser, builder, isEnclosed);
  while (eatOperator(parser, operator, isEnclosed)) {
    builder.write(` ${operator} `);
    parseTerm(parser, builder, isEnclosed);
  }
}

/** Reads `(...)` or `#{...}`, and the space after it. */
function parseTerm(parser: Parser, builder: Transcript, isEnclosed: boolean): void {
  if (parser.peek() === Char.Hash) {
    builder.add(parseInterpolated(parser));
  } else {
    if (!parser.eat(Char.OpenParen)) parser.expected("a media condition in parentheses");
    builder.write("(");
    parser.skipSpace();
    if (parser.peek() === Char.OpenParen) parseCondition(parser, builder, true);
    else if (eatOperator(parser, "not", true)) parseNegated(parser, builder, true);
    else parseFeature(parser, builder);
    parser.expect(Char.CloseParen);
    builder.write(")");
  }
  parser.skipSpaceWhere(isEnclosed);
}

/** Reads `name`, `name: value`, or a range such as `1px < name <= 2px`. */
function parseFeature(parser: Parser, builder: Transcript): void {
  parseFeaturePart(parser, builder, Mode.EndsAtComparison);
  const operator = parser.peek();
  if (parser.eat(Char.Colon)) {
    builder.write(": ");
    parseFeaturePart(parser, builder, Mode.Plain);
  } else if (operator === Char.Less || operator === Char.Greater || operator === Char.Equals) {
    parseComparison(parser, builder);
    if (operator !== Char.Equals && parser.peek() === operator) parseComparison(parser, builder);
  }
}

function parseComparison(parser: Parser, builder: Transcript): void {
  const start = parser.position++;
  if (parser.codes[start] !== Char.Equals) parser.eat(Char.Equals);
  builder.write(` ${parser.since(start)} `);
  parseFeaturePart(parser, builder, Mode.EndsAtComparison);
}

function parseFeaturePart(parser: Parser, builder: Transcript, mode: Mode): void {
  parser.skipSpace();
  const expression = parseExpression(parser, mode | Mode.Multiline);
  const text = unquotedText(expression);
  if (text === null) builder.add(expression);
  else builder.write(text);
}
