// The functions on numbers that sass:math and CSS's calculations share.
import { argumentError } from "../../source/diagnostic.ts";
import { hasMinusSign } from "./arithmetic.ts";
import { roundHalfAway } from "./fuzzy.ts";
import { type NumberValue, numberValue } from "./number.ts";
import { inspectNumber } from "./serialize-number.ts";
import { isCompatibleWithUnit, strictValueInUnitsOf, valueInUnit } from "./units.ts";

/** The amount of an angle in radians, which is what a unitless number is taken for. */
export function toRadians(angle: NumberValue, name: string | null): number {
  if (angle.unit === "" || isCompatibleWithUnit(angle, "rad")) return valueInUnit(angle, "rad", name);
  throw argumentError(name, `${inspectNumber(angle)} is not an angle.`, "Angles are in deg, grad, rad or turn.");
}

export function fromRadians(radians: number): NumberValue {
  return numberValue(radians * (180 / Math.PI), "deg");
}

export function logarithm(n: number, base: number | null): number {
  return base === null ? Math.log(n) : Math.log(n) / Math.log(base);
}

export function hypotenuse(sides: readonly NumberValue[], name: string | null): NumberValue {
  let sum = 0;
  for (const side of sides) {
    const length = strictValueInUnitsOf(side, sides[0], name);
    sum += length * length;
  }
  return sides[0].withValue(Math.sqrt(sum));
}

/** CSS's `rem()`, which has the sign of the dividend. A zero has the sign of the quotient. */
export function remainder(dividend: number, divisor: number): number {
  const result = dividend % divisor;
  if (result !== 0 || !Number.isFinite(divisor)) return result;
  return hasMinusSign(dividend) === divisor < 0 ? 0 : -0;
}

/** `n` with its amount made whole by `round`. The result is never -0. */
export function toWhole(n: NumberValue, round: (amount: number) => number, name: string | null): NumberValue {
  if (!Number.isFinite(n.value)) throw argumentError(name, `${inspectNumber(n)} cannot be rounded to an integer.`);
  return n.withValue(round(n.value) + 0);
}

export type RoundingStrategy = "nearest" | "up" | "down" | "to-zero";

/** CSS's `round()`: a multiple of `step` that is next to `n`. */
export function roundToStep(strategy: RoundingStrategy, n: number, step: number): number {
  if (step === 0 || Number.isNaN(n) || Number.isNaN(step)) return NaN;
  if (!Number.isFinite(n)) return Number.isFinite(step) ? n : NaN;
  if (!Number.isFinite(step)) {
    if (strategy === "up" && n > 0) return Infinity;
    if (strategy === "down" && n < 0) return -Infinity;
    return hasMinusSign(n) ? -0 : 0;
  }
  if (strategy === "nearest") return roundHalfAway(n / step) * step;
  const takesCeiling = strategy === "to-zero" ? n < 0 : (strategy === "up") === step > 0;
  return ((takesCeiling ? Math.ceil(n / step) : Math.floor(n / step)) + 0) * step;
}
