// Operators. Each has a closure of its own, so that V8 sees one operation at each place and inlines it.
import { locate } from "../../../source/diagnostic.ts";
import { type Span, spanText } from "../../../source/file.ts";
import type { Dialect } from "../../dialect.ts";
import { type Binary, BinaryOperator, type Expression, Kind, type Unary, UnaryOperator } from "../../parse/ast.ts";
import { equals, looselyEquals } from "../../values/equality.ts";
import type { ValueFormat } from "../../values/format.ts";
import { NumberValue } from "../../values/number.ts";
import * as operators from "../../values/operators.ts";
import { FALSE, NULL, TRUE, type Value, ValueKind } from "../../values/value.ts";
import { findFunction } from "../lookup.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";
import { isCalculationName } from "./calculation.ts";
import { type Operate, withColors } from "./color-arithmetic.ts";
import { failing, prepareExpression } from "./expression.ts";
import { divisionAdvice } from "./slash.ts";

/** A prepared condition, which skips the making and testing of a Sass boolean. */
export type Test = (frame: Frame) => boolean;

export function prepareTest(node: Expression, scope: Scope): Test {
  if (node.kind === Kind.Parenthesized) return prepareTest(node.inner, scope);
  if (node.kind === Kind.Unary && node.operator === UnaryOperator.Not)
    return negation(prepareTest(node.operand, scope));
  if (node.kind === Kind.Binary) {
    switch (node.operator) {
      case BinaryOperator.And:
        return both(prepareTest(node.left, scope), prepareTest(node.right, scope));
      case BinaryOperator.Or:
        return either(prepareTest(node.left, scope), prepareTest(node.right, scope));
      case BinaryOperator.Equals:
        return equality(node, scope, true);
      case BinaryOperator.NotEquals:
        return equality(node, scope, false);
      case BinaryOperator.Less:
        return comparison(node, scope, operators.less);
      case BinaryOperator.LessOrEqual:
        return comparison(node, scope, operators.lessOrEqual);
      case BinaryOperator.Greater:
        return comparison(node, scope, operators.greater);
      case BinaryOperator.GreaterOrEqual:
        return comparison(node, scope, operators.greaterOrEqual);
    }
  }
  return truthiness(prepareExpression(node, scope));
}

function truthiness(evaluate: Evaluate): Test {
  return (frame) => {
    const value = evaluate(frame);
    return value !== FALSE && value !== NULL;
  };
}

function negation(test: Test): Test {
  return (frame) => !test(frame);
}

function both(left: Test, right: Test): Test {
  return (frame) => left(frame) && right(frame);
}

function either(left: Test, right: Test): Test {
  return (frame) => left(frame) || right(frame);
}

function equality(node: Binary, scope: Scope, expected: boolean): Test {
  const left = prepareExpression(node.left, scope);
  if (node.right.kind === Kind.Literal) {
    const literal = node.right.value;
    if (literal.kind === ValueKind.Null || literal.kind === ValueKind.Boolean) {
      return (frame) => (left(frame) === literal) === expected;
    }
    if (literal.kind === ValueKind.String) {
      const { text } = literal;
      return (frame) => {
        const value = left(frame);
        return (value.kind === ValueKind.String && value.text === text) === expected;
      };
    }
  }
  const right = prepareExpression(node.right, scope);
  if (scope.dialect.unitlessEqualsAnyUnit) return (frame) => looselyEquals(left(frame), right(frame)) === expected;
  return (frame) => equals(left(frame), right(frame)) === expected;
}

function apply<T>(operator: (left: Value, right: Value) => T, left: Value, right: Value, span: Span): T {
  try {
    return operator(left, right);
  } catch (error) {
    throw locate(error, span);
  }
}

/** As `apply`, for an operator that may join its operands as text. */
function applyIn(
  format: ValueFormat,
  operator: (left: Value, right: Value, format: ValueFormat) => Value,
  left: Value,
  right: Value,
  span: Span,
): Value {
  try {
    return operator(left, right, format);
  } catch (error) {
    throw locate(error, span);
  }
}

function comparison(node: Binary, scope: Scope, compare: (left: Value, right: Value) => boolean): Test {
  const left = prepareExpression(node.left, scope);
  const right = prepareExpression(node.right, scope);
  return (frame) => apply(compare, left(frame), right(frame), node);
}

function asBoolean(test: Test): Evaluate {
  return (frame) => (test(frame) ? TRUE : FALSE);
}

export function prepareBinary(node: Binary, scope: Scope): Evaluate {
  const { operator } = node;
  if (scope.isPlainCss && operator !== BinaryOperator.SingleEquals && operator !== BinaryOperator.Divide) {
    return failing("In plain CSS only a calculation can hold operators.", operatorSpan(node));
  }
  if (operator >= BinaryOperator.Equals && operator <= BinaryOperator.GreaterOrEqual) {
    return asBoolean(prepareTest(node, scope));
  }
  const left = prepareExpression(node.left, scope);
  const right = prepareExpression(node.right, scope);
  const { dialect } = scope;
  if (dialect.hasColorArithmetic && operator >= BinaryOperator.Plus) {
    return withColors(node, dialect, left, right, arithmetic(node, scope));
  }
  switch (operator) {
    case BinaryOperator.And:
      return (frame) => {
        const value = left(frame);
        return value === FALSE || value === NULL ? value : right(frame);
      };
    case BinaryOperator.Or:
      return (frame) => {
        const value = left(frame);
        return value === FALSE || value === NULL ? right(frame) : value;
      };
    case BinaryOperator.Plus:
      return sum(node, dialect, left, right, 1, operators.add);
    case BinaryOperator.Minus:
      return sum(node, dialect, left, right, -1, operators.subtract);
    case BinaryOperator.Times:
      return (frame) => apply(operators.multiply, left(frame), right(frame), node);
    case BinaryOperator.Modulo:
      return (frame) => apply(operators.modulo, left(frame), right(frame), node);
    case BinaryOperator.Divide: {
      const divide = division(node, scope);
      return (frame) => divide(left(frame), right(frame), frame);
    }
    default:
      return (frame) => applyIn(frame.run.formatIn(dialect), operators.singleEquals, left(frame), right(frame), node);
  }
}

/** `+` or `-`, with numbers of one unit first. */
function sum(
  node: Binary,
  dialect: Dialect,
  left: Evaluate,
  right: Evaluate,
  sign: 1 | -1,
  operator: typeof operators.add,
): Evaluate {
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (a.kind === ValueKind.Number && b.kind === ValueKind.Number && a.unit === b.unit) {
      return new NumberValue(a.value + sign * b.value, a.unit, a.compound, null);
    }
    return applyIn(frame.run.formatIn(dialect), operator, a, b, node);
  };
}

/** Any of the five arithmetic operators, apart from its operands. */
function arithmetic(node: Binary, scope: Scope): Operate {
  if (node.operator === BinaryOperator.Divide) return division(node, scope);
  const { add, subtract, multiply, modulo } = operators;
  const isSum = node.operator === BinaryOperator.Plus;
  const isProduct = node.operator === BinaryOperator.Times;
  const operate = isSum ? add : isProduct ? multiply : node.operator === BinaryOperator.Minus ? subtract : modulo;
  const { dialect } = scope;
  return (a, b, { run }) => applyIn(run.formatIn(dialect), operate, a, b, node);
}

function division(node: Binary, scope: Scope): Operate {
  const advice = (): string => divisionAdvice(spanText(node.left), spanText(node.right));
  const { dialect } = scope;
  return (before, after, frame) => {
    const result = applyIn(frame.run.formatIn(dialect), operators.divide, before, after, node);
    if (before.kind !== ValueKind.Number || after.kind !== ValueKind.Number || result.kind !== ValueKind.Number)
      return result;
    if (node.keepsSlash && allowsSlash(node.left, scope, frame) && allowsSlash(node.right, scope, frame)) {
      return new NumberValue(result.value, result.unit, result.compound, { before, after });
    }
    frame.run.deprecateAt("slash-div", advice, node);
    return result;
  };
}

/** Of calls, only a calculation may stand beside a slash that is kept. */
function allowsSlash(operand: Expression, scope: Scope, frame: Frame): boolean {
  if (operand.kind !== Kind.Call) return true;
  const { name, namespace } = operand;
  return (
    namespace === null && isCalculationName(name.toLowerCase()) && findFunction(name, null, scope, frame) === undefined
  );
}

export function operatorSpan({ file, left, right }: Binary): Span {
  const between = file.text.slice(left.end, right.start);
  return file.span(right.start - between.trimStart().length, left.end + between.trimEnd().length);
}

export function prepareUnary(node: Unary, scope: Scope): Evaluate {
  const { operator } = node;
  if (operator === UnaryOperator.Not) return asBoolean(prepareTest(node, scope));
  const operand = prepareExpression(node.operand, scope);
  const { unaryMinus, unaryPlus, unarySlash } = operators;
  const operate =
    operator === UnaryOperator.Minus ? unaryMinus : operator === UnaryOperator.Plus ? unaryPlus : unarySlash;
  const { dialect } = scope;
  return (frame) => {
    const value = operand(frame);
    try {
      return operate(value, frame.run.formatIn(dialect));
    } catch (error) {
      throw locate(error, node);
    }
  };
}
