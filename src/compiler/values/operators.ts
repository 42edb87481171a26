// Sass's operators on any values. Where they are not arithmetic, most of them join their operands' text.
import { ScriptError } from "../../source/diagnostic.ts";
import { allowedIn } from "../dialect.ts";
import {
  addNumbers,
  divideNumbers,
  moduloNumbers,
  multiplyNumbers,
  numberGreater,
  numberGreaterOrEqual,
  numberLess,
  numberLessOrEqual,
  subtractNumbers,
} from "./arithmetic.ts";
import { isChannelOperand } from "./color/eight-bit.ts";
import { describeWithType, dialectHint } from "./expect.ts";
import { bounded } from "./format.ts";
import { toCss, type ValueFormat } from "./serialize.ts";
import { StringValue, unquoted } from "./string.ts";
import { type Value, ValueKind } from "./value.ts";

export function add(a: Value, b: Value, format: ValueFormat): Value {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return addNumbers(a, b);
  if (a.kind === ValueKind.String) {
    return new StringValue(
      bounded(a.text + (b.kind === ValueKind.String ? b.text : toCss(b, format)), format),
      a.quoted,
    );
  }
  if (b.kind === ValueKind.String) return new StringValue(bounded(toCss(a, format) + b.text, format), b.quoted);
  if (isColorArithmetic(a, b) || hasCalculation(a, b)) throw badOperands(a, "+", b);
  return joined(a, "", b, format);
}

export function subtract(a: Value, b: Value, format: ValueFormat): Value {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return subtractNumbers(a, b);
  if (isColorArithmetic(a, b) || hasCalculation(a, b)) throw badOperands(a, "-", b);
  return joined(a, "-", b, format);
}

export function multiply(a: Value, b: Value): Value {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return multiplyNumbers(a, b);
  throw badOperands(a, "*", b);
}

export function divide(a: Value, b: Value, format: ValueFormat): Value {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return divideNumbers(a, b);
  // A number may stand before a slash and a color, as in some CSS shorthands.
  if (a.kind === ValueKind.Color && isColorArithmetic(a, b)) throw badOperands(a, "/", b);
  return joined(a, "/", b, format);
}

export function modulo(a: Value, b: Value): Value {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return moduloNumbers(a, b);
  throw badOperands(a, "%", b);
}

/** The `=` of Microsoft's filters. */
export function singleEquals(a: Value, b: Value, format: ValueFormat): Value {
  return joined(a, "=", b, format);
}

export function less(a: Value, b: Value): boolean {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return numberLess(a, b);
  throw badOperands(a, "<", b);
}

export function lessOrEqual(a: Value, b: Value): boolean {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return numberLessOrEqual(a, b);
  throw badOperands(a, "<=", b);
}

export function greater(a: Value, b: Value): boolean {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return numberGreater(a, b);
  throw badOperands(a, ">", b);
}

export function greaterOrEqual(a: Value, b: Value): boolean {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return numberGreaterOrEqual(a, b);
  throw badOperands(a, ">=", b);
}

export function unaryPlus(a: Value, format: ValueFormat): Value {
  return a.kind === ValueKind.Number ? a : signed("+", a, format);
}

export function unaryMinus(a: Value, format: ValueFormat): Value {
  return a.kind === ValueKind.Number ? a.withValue(-a.value) : signed("-", a, format);
}

export function unarySlash(a: Value, format: ValueFormat): Value {
  return unquoted(`/${toCss(a, format)}`);
}

function signed(sign: string, operand: Value, format: ValueFormat): Value {
  if (operand.kind !== ValueKind.Calculation) return unquoted(sign + toCss(operand, format));
  throw new ScriptError(`Cannot apply ${sign} to ${describeWithType(operand)}.`, {
    hint: "To negate a calculation, write calc(-1 * ...).",
  });
}

function joined(a: Value, operator: string, b: Value, format: ValueFormat): Value {
  return unquoted(bounded(toCss(a, format) + operator + toCss(b, format), format));
}

function isColorArithmetic(a: Value, b: Value): boolean {
  if (a.kind === ValueKind.Color) return b.kind === ValueKind.Color || b.kind === ValueKind.Number;
  return a.kind === ValueKind.Number && b.kind === ValueKind.Color;
}

function hasCalculation(a: Value, b: Value): boolean {
  return a.kind === ValueKind.Calculation || b.kind === ValueKind.Calculation;
}

function badOperands(a: Value, operator: string, b: Value): ScriptError {
  let hint = dialectHint(a) ?? dialectHint(b);
  if (isColorArithmetic(a, b)) {
    hint = "To change a color, use color.adjust(), color.scale() or color.mix().";
    const isComputable = "+-*/".includes(operator) || (operator === "%" && a.kind === ValueKind.Color);
    if (isComputable && isChannelOperand(a) && isChannelOperand(b)) hint = allowedIn("legacy", hint);
  } else if (hasCalculation(a, b)) hint = "Arithmetic on a calculation belongs inside calc().";
  return new ScriptError(`Cannot apply ${operator} to ${describeWithType(a)} and ${describeWithType(b)}.`, { hint });
}
