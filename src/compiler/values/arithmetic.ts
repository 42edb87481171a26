// Arithmetic on numbers with units. In a sum or a comparison, a unitless number takes the other's units.
import { fuzzyLess, fuzzyLessOrEqual } from "./fuzzy.ts";
import { type NumberValue, numberValue } from "./number.ts";
import { denominatorsOf, numeratorsOf, valueInUnitsOf, withUnitProduct } from "./units.ts";

/** The amount of `b` in the units of `a`. */
function aligned(a: NumberValue, b: NumberValue): number {
  return a.unit === b.unit ? b.value : valueInUnitsOf(b, a, null);
}

export function addNumbers(a: NumberValue, b: NumberValue): NumberValue {
  return (a.unit === "" ? b : a).withValue(a.value + aligned(a, b));
}

export function subtractNumbers(a: NumberValue, b: NumberValue): NumberValue {
  return (a.unit === "" ? b : a).withValue(a.value - aligned(a, b));
}

export function moduloNumbers(a: NumberValue, b: NumberValue): NumberValue {
  return (a.unit === "" ? b : a).withValue(flooredModulo(a.value, aligned(a, b)));
}

export function multiplyNumbers(a: NumberValue, b: NumberValue): NumberValue {
  const product = a.value * b.value;
  if (b.unit === "") return a.withValue(product);
  if (a.unit === "") return b.withValue(product);
  return withUnitProduct(product, a, numeratorsOf(b), denominatorsOf(b));
}

export function divideNumbers(a: NumberValue, b: NumberValue): NumberValue {
  const quotient = a.value / b.value;
  if (b.unit === "") return a.withValue(quotient);
  if (a.unit === b.unit && a.compound === null) return numberValue(quotient);
  return withUnitProduct(quotient, a, denominatorsOf(b), numeratorsOf(b));
}

export function numberLess(a: NumberValue, b: NumberValue): boolean {
  return fuzzyLess(a.value, aligned(a, b));
}

export function numberLessOrEqual(a: NumberValue, b: NumberValue): boolean {
  return fuzzyLessOrEqual(a.value, aligned(a, b));
}

export function numberGreater(a: NumberValue, b: NumberValue): boolean {
  return fuzzyLess(aligned(a, b), a.value);
}

export function numberGreaterOrEqual(a: NumberValue, b: NumberValue): boolean {
  return fuzzyLessOrEqual(aligned(a, b), a.value);
}

/** Whether the sign bit is set, as it is for -0. */
export function hasMinusSign(n: number): boolean {
  return n < 0 || Object.is(n, -0);
}

/** The remainder that has the sign of the divisor. */
export function flooredModulo(dividend: number, divisor: number): number {
  const remainder = dividend % divisor;
  if (Math.abs(divisor) === Infinity) return hasMinusSign(dividend) === divisor < 0 ? remainder : NaN;
  if (remainder === 0) return 0;
  // By way of the positive remainder, which rounds the last digits as Dart Sass's results have them.
  const positive = remainder < 0 ? remainder + Math.abs(divisor) : remainder;
  return divisor < 0 ? positive + divisor : positive;
}
