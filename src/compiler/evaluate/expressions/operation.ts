// Operators, once their operands have been evaluated.
import { locate, SassError } from "../../../source/diagnostic.ts";
import { type Span, spanText } from "../../../source/file.ts";
import { type Binary, BinaryOperator, type Expression, Kind, type Unary, UnaryOperator } from "../../parse/ast.ts";
import { equals, looselyEquals } from "../../values/equality.ts";
import { fuzzyEquals } from "../../values/fuzzy.ts";
import { NumberValue } from "../../values/number.ts";
import * as operators from "../../values/operators.ts";
import { FALSE, NULL, TRUE, type Value, ValueKind } from "../../values/value.ts";
import type { Frame } from "../frame.ts";
import { findFunction } from "../lookup.ts";
import { isCalculationName } from "./calculation.ts";
import { operateOnColors } from "./color-arithmetic.ts";
import { divisionAdvice } from "./slash.ts";

/** Any binary operator but `and` and `or`. */
export function operate(node: Binary, left: Value, right: Value, frame: Frame): Value {
  const { operator } = node;
  if (left.kind === ValueKind.Number && right.kind === ValueKind.Number && left.unit === right.unit) {
    const { value: a, unit, compound } = left;
    const b = right.value;
    if (operator === BinaryOperator.Plus) return new NumberValue(a + b, unit, compound, null);
    if (operator === BinaryOperator.Minus) return new NumberValue(a - b, unit, compound, null);
    if (operator === BinaryOperator.Times && unit === "") return new NumberValue(a * b, unit, null, null);
    if (operator >= BinaryOperator.Equals && operator <= BinaryOperator.GreaterOrEqual)
      return compare(operator, a, b) ? TRUE : FALSE;
  }
  return operateOnAny(node, left, right, frame);
}

function compare(operator: BinaryOperator, a: number, b: number): boolean {
  if (a === b || fuzzyEquals(a, b))
    return (
      operator === BinaryOperator.Equals ||
      operator === BinaryOperator.LessOrEqual ||
      operator === BinaryOperator.GreaterOrEqual
    );
  if (operator <= BinaryOperator.NotEquals) return operator === BinaryOperator.NotEquals;
  return operator <= BinaryOperator.LessOrEqual ? a < b : a > b;
}

function operateOnAny(node: Binary, left: Value, right: Value, frame: Frame): Value {
  const { operator } = node;
  const { dialect } = frame.layout;
  if (operator === BinaryOperator.Equals || operator === BinaryOperator.NotEquals) {
    let isEqual: boolean;
    if (right === NULL || right === TRUE || right === FALSE) isEqual = left === right;
    else isEqual = dialect.unitlessEqualsAnyUnit ? looselyEquals(left, right) : equals(left, right);
    return isEqual === (operator === BinaryOperator.Equals) ? TRUE : FALSE;
  }
  try {
    if (dialect.hasColorArithmetic && operator >= BinaryOperator.Plus) {
      const result = operateOnColors(node, left, right, frame.run.formatIn(dialect));
      if (result !== null) return result;
    }
    switch (operator) {
      case BinaryOperator.Plus:
        return operators.add(left, right, frame.run.formatIn(dialect));
      case BinaryOperator.Minus:
        return operators.subtract(left, right, frame.run.formatIn(dialect));
      case BinaryOperator.Times:
        return operators.multiply(left, right);
      case BinaryOperator.Divide:
        return divide(node, left, right, frame);
      case BinaryOperator.Modulo:
        return operators.modulo(left, right);
      case BinaryOperator.Less:
        return operators.less(left, right) ? TRUE : FALSE;
      case BinaryOperator.LessOrEqual:
        return operators.lessOrEqual(left, right) ? TRUE : FALSE;
      case BinaryOperator.Greater:
        return operators.greater(left, right) ? TRUE : FALSE;
      case BinaryOperator.GreaterOrEqual:
        return operators.greaterOrEqual(left, right) ? TRUE : FALSE;
      default:
        return operators.singleEquals(left, right, frame.run.formatIn(dialect));
    }
  } catch (error) {
    throw locate(error, node);
  }
}

export function expectCssOperator(node: Binary): void {
  if (node.operator === BinaryOperator.SingleEquals || node.operator === BinaryOperator.Divide) return;
  throw new SassError("In plain CSS only a calculation can hold operators.", operatorSpan(node));
}

function divide(node: Binary, before: Value, after: Value, frame: Frame): Value {
  const result = operators.divide(before, after, frame.run.formatIn(frame.layout.dialect));
  if (before.kind !== ValueKind.Number || after.kind !== ValueKind.Number || result.kind !== ValueKind.Number)
    return result;
  if (node.keepsSlash && allowsSlash(node.left, frame) && allowsSlash(node.right, frame))
    return new NumberValue(result.value, result.unit, result.compound, { before, after });
  frame.run.deprecateAt("slash-div", adviceFor.bind(null, node), node);
  return result;
}

function adviceFor({ left, right }: Binary): string {
  return divisionAdvice(spanText(left), spanText(right));
}

/** Of calls, only a calculation may stand beside a slash that is kept. */
function allowsSlash(operand: Expression, frame: Frame): boolean {
  if (operand.kind !== Kind.Call) return true;
  const { name, namespace } = operand;
  return namespace === null && isCalculationName(name.toLowerCase()) && findFunction(name, frame) === undefined;
}

export function operatorSpan({ file, left, right }: Binary): Span {
  const between = file.text.slice(left.end, right.start);
  return file.span(right.start - between.trimStart().length, left.end + between.trimEnd().length);
}

export function operateUnary(node: Unary, operand: Value, frame: Frame): Value {
  const { operator } = node;
  if (operator === UnaryOperator.Not) return operand === FALSE || operand === NULL ? TRUE : FALSE;
  const format = frame.run.formatIn(frame.layout.dialect);
  try {
    if (operator === UnaryOperator.Minus) return operators.unaryMinus(operand, format);
    return (operator === UnaryOperator.Plus ? operators.unaryPlus : operators.unarySlash)(operand, format);
  } catch (error) {
    throw locate(error, node);
  }
}
