// Lists and binary operators.

import { NONE } from "../../source/arrays.ts";
import { Char, characterSet, isDigit, isWhitespace } from "../../source/characters.ts";
import { Separator } from "../values/list.ts";
import { ValueKind } from "../values/value.ts";
import { Binary, BinaryOperator, type Expression, Kind, ListExpression } from "./ast.ts";
import { atName } from "./interpolation.ts";

import { unquotedLiteral } from "./nodes.ts";
import { parseOperand } from "./operand.ts";
import type { Parser } from "./parser.ts";

/** What the surroundings of an expression change about it, as bits. */
export const enum Mode {
  Plain = 0,
  /** A line break does not end it, even in the indented syntax. */
  Multiline = 1,
  AllowsSingleEquals = 2,
  /** It ends at a comparison, which belongs to a media query. */
  EndsAtComparison = 4,
  /** It ends at the `to` or `through` of a `@for`. */
  EndsAtBound = 8,
  /** It is an item of a list that slashes separate. */
  EndsAtSlash = 16,
}

const NO_OPERATOR = -1;
type NextOperator = BinaryOperator | typeof NO_OPERATOR;

/** Indexed by `BinaryOperator`. */
const PRECEDENCE = [0, 1, 2, 3, 3, 4, 4, 4, 4, 5, 5, 6, 6, 6];
const OPERATOR_LENGTH = [1, 2, 3, 2, 2, 1, 2, 1, 2, 1, 1, 1, 1, 1];

/** The characters that start an operand whatever follows them. */
export const STARTS_OPERAND = characterSet(
  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_\x80([\"'#+-\\$&%",
);
/** What most operands are followed by: nothing that could continue the expression. */
const TERMINATORS = characterSet(";,:)]{}");
const MAY_START_SPACE = characterSet(" \t\n\r\f/");
const MAY_START_OPERATOR = characterSet("+-*/%=!<>ao");

export function atExpression(parser: Parser): boolean {
  const char = parser.codes[parser.position];
  if (STARTS_OPERAND[char] === 1 || char === Char.Slash) return true;
  if (char === Char.Dot) return parser.peek(1) !== Char.Dot;
  if (char !== Char.Exclamation) return false;
  const next = parser.peek(1);
  return (next | Char.LowerCaseBit) === Char.LowerI || next === Char.End || isWhitespace(next);
}

export function listExpression(
  parser: Parser,
  start: number,
  end: number,
  items: readonly Expression[],
  separator: Separator,
  bracketed: boolean,
): ListExpression {
  return new ListExpression(parser.file, start, end, items, separator, bracketed);
}

function skipSpaceIn(parser: Parser, mode: Mode): void {
  if (parser.indentation === null || (mode & Mode.Multiline) !== 0) parser.skipSpace();
  else parser.skipInline();
}

/** Reads a whole expression, commas included, and the space after it. */
export function parseExpression(parser: Parser, mode: Mode): Expression {
  const undecided = parser.undecidedDivisions.length;
  const first = parseUpToComma(parser, mode);
  return parser.codes[parser.position] === Char.Comma ? parseCommaList(parser, first, mode, undecided) : first;
}

function parseCommaList(parser: Parser, first: Expression, mode: Mode, undecided: number): ListExpression {
  const parenthesesDivide = parser.parenthesesDivide;
  if (parenthesesDivide) keepUndecidedSlashes(parser, undecided);
  const { expressions } = parser;
  const base = expressions.size;
  expressions.push(first);
  parser.expressionDepth++;
  while (parser.eat(Char.Comma)) {
    skipSpaceIn(parser, mode);
    if (atItem(parser, mode) || parser.peek() === Char.Comma) expressions.push(parseUpToComma(parser, mode));
  }
  parser.expressionDepth--;
  parser.parenthesesDivide = parenthesesDivide;
  return takeList(parser, base, Separator.Comma);
}

/** The list of the expressions on the stack from `base`, which has no delimiters of its own. */
function takeList(parser: Parser, base: number, separator: Separator): ListExpression {
  const items = parser.expressions.take(base);
  return listExpression(parser, items[0].start, items[items.length - 1].end, items, separator, false);
}

/** Reads `[...]`. */
export function parseBracketedList(parser: Parser): ListExpression {
  const start = parser.position++;
  parser.skipSpace();
  if (parser.eat(Char.CloseBracket))
    return listExpression(parser, start, parser.position, NONE, Separator.Undecided, true);
  const inner = parseExpression(parser, Mode.Multiline);
  parser.expect(Char.CloseBracket);
  // A list with no delimiters of its own starts where its first item does.
  const isBare = inner.kind === Kind.List && inner.items[0]?.start === inner.start;
  if (isBare) return listExpression(parser, start, parser.position, inner.items, inner.separator, true);
  return listExpression(parser, start, parser.position, [inner], Separator.Undecided, true);
}

function parseSlashList(parser: Parser, first: Expression, mode: Mode): ListExpression {
  const { expressions } = parser;
  const base = expressions.size;
  expressions.push(first);
  parser.expressionDepth++;
  while (parser.eat(Char.Slash)) {
    skipSpaceIn(parser, mode);
    // A space stands for the item between two slashes, which a list would drop if it were empty.
    expressions.push(
      parser.peek() === Char.Slash
        ? unquotedLiteral(parser, parser.position, " ")
        : parseUpToComma(parser, mode | Mode.EndsAtSlash),
    );
  }
  parser.expressionDepth--;
  return takeList(parser, base, Separator.Slash);
}

/**
 * Reads an expression up to a comma, and the space after it: items that space separates, each of them operands joined
 * by operators. Most have one item, of one operand.
 */
export function parseUpToComma(parser: Parser, mode: Mode): Expression {
  const { codes, expressions } = parser;
  const base = expressions.size;
  const undecided = parser.undecidedDivisions.length;
  let char = codes[parser.position];
  if ((char === Char.LowerA || char === Char.LowerO) && wordOperator(parser) !== NO_OPERATOR)
    parser.expected("a value");
  if (parser.expressionDepth++ > parser.limits.nesting) parser.expectShallow(parser.expressionDepth);
  let item: Expression;
  for (;;) {
    item = parseOperand(parser);
    char = codes[parser.position];
    let isLast = TERMINATORS[char] === 1;
    if (!isLast) {
      if (char === Char.Space) char = codes[++parser.position];
      if (MAY_START_SPACE[char] === 1) skipSpaceIn(parser, mode);
      if (MAY_START_OPERATOR[codes[parser.position]] === 1) item = parseItem(parser, item, mode);
      char = codes[parser.position];
      isLast =
        TERMINATORS[char] === 1 ||
        char === Char.Slash ||
        !((STARTS_OPERAND[char] === 1 && (mode & Mode.EndsAtBound) === 0) || atItem(parser, mode));
    }
    if (expressions.size === base) {
      if (isLast) break;
      if (parser.parenthesesDivide) keepUndecidedSlashes(parser, undecided);
    }
    expressions.push(item);
    if (isLast) break;
  }
  parser.expressionDepth--;
  if (expressions.size > base) item = takeList(parser, base, Separator.Space);
  // Where a slash divides, none is left over.
  return char === Char.Slash && (mode & Mode.EndsAtSlash) === 0 ? parseSlashList(parser, item, mode) : item;
}

function atItem(parser: Parser, mode: Mode): boolean {
  if (!atExpression(parser)) return false;
  if ((mode & Mode.EndsAtBound) === 0) return true;
  const start = parser.position;
  const isBound = parser.eatKeyword("to") || parser.eatKeyword("through");
  parser.position = start;
  return !isBound;
}

/** Reads the rest of an item of a list, after its first operand. */
function parseItem(parser: Parser, operand: Expression, mode: Mode): Expression {
  const item = parseOperations(parser, operand, 0, mode);
  if (item.kind === Kind.Binary && item.operator === BinaryOperator.Divide) {
    if (parser.parenthesesDivide) parser.undecidedDivisions.push(item);
    else keepSlashes(item);
  }
  return item;
}

/** Precedence climbing: extends `first` with each operator that binds at least as tightly as `minimum`. */
function parseOperations(parser: Parser, first: Expression, minimum: number, mode: Mode): Expression {
  let left = first;
  for (;;) {
    const operator = nextOperator(parser, mode);
    if (operator === NO_OPERATOR || PRECEDENCE[operator] < minimum) return left;
    const operatorStart = parser.position;
    parser.position += OPERATOR_LENGTH[operator];
    if (parser.isPlainCss && !mayBeCss(operator)) parser.failInPlainCss("This operator", operatorStart);
    parser.skipSpace();
    const operand = parseOperand(parser);
    skipSpaceIn(parser, mode);
    const right = parseOperations(parser, operand, PRECEDENCE[operator] + 1, mode);
    const isSign = operator === BinaryOperator.Plus || operator === BinaryOperator.Minus;
    if (isSign && right.start === operatorStart + 1 && isWhitespace(parser.codes[left.end])) {
      deprecateStrictUnary(parser, left, right);
    }
    const { file, start } = left;
    left = new Binary(file, start, right.end, operator, left, right, false);
  }
}

/** Whether plain CSS has the operator anywhere. Only evaluation can tell if it stands in a calculation. */
function mayBeCss(operator: BinaryOperator): boolean {
  return (
    operator === BinaryOperator.SingleEquals || (operator >= BinaryOperator.Plus && operator <= BinaryOperator.Divide)
  );
}

/** The binary operator that follows an operand, which is not consumed. */
function nextOperator(parser: Parser, mode: Mode): NextOperator {
  const { codes, position } = parser;
  const next = codes[position + 1];
  switch (codes[position]) {
    case Char.Plus:
      return BinaryOperator.Plus;
    case Char.Minus: {
      const startsNumber = (isDigit(next) || next === Char.Dot) && isWhitespace(codes[position - 1]);
      return startsNumber || atName(parser) ? NO_OPERATOR : BinaryOperator.Minus;
    }
    case Char.Asterisk:
      return BinaryOperator.Times;
    case Char.Slash:
      return parser.dialect.slashSeparates ? NO_OPERATOR : BinaryOperator.Divide;
    case Char.Percent:
      return parser.isPlainCss || hasRightOperand(parser) ? BinaryOperator.Modulo : NO_OPERATOR;
    case Char.Equals:
      if (next === Char.Equals) return BinaryOperator.Equals;
      return (mode & Mode.AllowsSingleEquals) === 0 ? NO_OPERATOR : BinaryOperator.SingleEquals;
    case Char.Exclamation:
      return next === Char.Equals ? BinaryOperator.NotEquals : NO_OPERATOR;
    case Char.Less:
      if ((mode & Mode.EndsAtComparison) !== 0) return NO_OPERATOR;
      return next === Char.Equals ? BinaryOperator.LessOrEqual : BinaryOperator.Less;
    case Char.Greater:
      if ((mode & Mode.EndsAtComparison) !== 0) return NO_OPERATOR;
      return next === Char.Equals ? BinaryOperator.GreaterOrEqual : BinaryOperator.Greater;
    case Char.LowerA:
    case Char.LowerO:
      return wordOperator(parser);
    default:
      return NO_OPERATOR;
  }
}

/** Called at an `a` or an `o`. */
function wordOperator(parser: Parser): NextOperator {
  const start = parser.position;
  const second = parser.codes[start + 1] | Char.LowerCaseBit;
  if (second !== Char.LowerN && second !== Char.LowerR) return NO_OPERATOR;
  const end = parser.nameEnd(start);
  if (end - start > "and".length || parser.isPlainCss || parser.codes[end] === Char.Backslash) return NO_OPERATOR;
  const word = parser.text.slice(start, end).toLowerCase();
  if (word === "and") return BinaryOperator.And;
  return word === "or" ? BinaryOperator.Or : NO_OPERATOR;
}

/** A `%` with nothing after it is a value of its own, as in `attr(width %)`. */
function hasRightOperand(parser: Parser): boolean {
  const start = parser.position++;
  parser.skipSpace();
  const hasOperand = atExpression(parser);
  parser.position = start;
  return hasOperand;
}

function deprecateStrictUnary(parser: Parser, left: Expression, right: Expression): void {
  const text = parser.text;
  const message = (): string => {
    const before = text.slice(left.start, left.end);
    const sign = text[right.start - 1];
    const after = text.slice(right.start, right.end);
    return (
      `This looks like a list of two values, but it is one operation.\n` +
      `Write "${before} ${sign} ${after}" for the operation, or "${before} (${sign}${after})" for the list.`
    );
  };
  parser.deprecate("strict-unary", message, left.start, right.end);
}

function isSlashOperand(operand: Expression): boolean {
  if (operand.kind !== Kind.Literal) return operand.kind === Kind.Call;
  return operand.value.kind === ValueKind.Number || operand.value.kind === ValueKind.Color;
}

/** Marks the divisions at the start of a chain such as `1/2/$a` that may print with their slash. */
function keepSlashes(division: Binary): boolean {
  const left = division.left;
  const isChain = left.kind === Kind.Binary && left.operator === BinaryOperator.Divide;
  const keepsSlash = (isChain ? keepSlashes(left) : isSlashOperand(left)) && isSlashOperand(division.right);
  (division as { keepsSlash: boolean }).keepsSlash = keepsSlash;
  return keepsSlash;
}

/** The parentheses turn out to hold a list, so the divisions in it, from index `first` on, are separators. */
function keepUndecidedSlashes(parser: Parser, first: number): void {
  parser.parenthesesDivide = false;
  while (parser.undecidedDivisions.length > first) keepSlashes(parser.undecidedDivisions.pop()!);
}
