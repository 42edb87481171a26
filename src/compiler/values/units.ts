import { argumentError, ScriptError } from "../../source/diagnostic.ts";
import { NumberValue, numberValue } from "./number.ts";
import { inspectNumber } from "./serialize-number.ts";
import { conversionFactor } from "./unit-table.ts";

const NO_UNITS: readonly string[] = [];

export function numeratorsOf(n: NumberValue): readonly string[] {
  if (n.compound !== null) return n.compound.numerators;
  return n.unit === "" ? NO_UNITS : [n.unit];
}

export function denominatorsOf(n: NumberValue): readonly string[] {
  return n.compound === null ? NO_UNITS : n.compound.denominators;
}

/** A number with just these units: none of them cancel. */
export function withUnits(value: number, numerators: readonly string[], denominators: readonly string[]): NumberValue {
  if (denominators.length === 0 && numerators.length <= 1) return numberValue(value, numerators[0]);
  // No identifier holds a control character, so the key cannot be mistaken for a unit.
  const key = `${numerators.join("\0")}\x01${denominators.join("\0")}`;
  return new NumberValue(value, key, { numerators, denominators }, null);
}

/** The units as `math.unit()` spells them. */
export function unitString(n: NumberValue): string {
  if (n.compound === null) return n.unit;
  const { numerators, denominators } = n.compound;
  if (denominators.length === 0) return numerators.join("*");
  const divisor = denominators.length === 1 ? denominators[0] : `(${denominators.join("*")})`;
  return numerators.length === 0 ? `${divisor}^-1` : `${numerators.join("*")}/${divisor}`;
}

export function isCompatibleWithUnit(n: NumberValue, unit: string): boolean {
  return conversionFactor(n.unit, unit) !== 0;
}

/** The amount of `n` in the units of `other`, or null if it has none. A unitless number converts only to another. */
export function convertedValue(n: NumberValue, other: NumberValue): number | null {
  if (n.unit === other.unit) return n.value;
  if (n.compound === null || other.compound === null) {
    const factor = conversionFactor(n.unit, other.unit);
    return factor === 0 ? null : n.value * factor;
  }
  const { numerators, denominators } = other.compound;
  const above = pairingFactor(n.compound.numerators, numerators);
  const below = pairingFactor(n.compound.denominators, denominators);
  return above === 0 || below === 0 ? null : (n.value * above) / below;
}

/** The factor from one product of units to another, or 0 if they do not pair off. */
function pairingFactor(from: readonly string[], to: readonly string[]): number {
  if (from.length !== to.length) return 0;
  const unpaired = from.slice();
  let factor = 1;
  for (const unit of to) {
    const match = takeConvertible(unpaired, unit);
    if (match === null) return 0;
    factor *= conversionFactor(match, unit);
  }
  return factor;
}

/** Removes and returns the first of `units` that converts to `target`. */
function takeConvertible(units: string[], target: string): string | null {
  for (let i = 0; i < units.length; i++) if (conversionFactor(units[i], target) !== 0) return units.splice(i, 1)[0];
  return null;
}

export function haveCompatibleUnits(a: NumberValue, b: NumberValue): boolean {
  return convertedValue(a, b) !== null;
}

/** Whether Sass can add or compare the two: a unitless number goes with any other. */
export function areComparable(a: NumberValue, b: NumberValue): boolean {
  return a.unit === "" || b.unit === "" || haveCompatibleUnits(a, b);
}

/** The amount of `n` in `unit`. A unitless number is taken to be in it already. */
export function valueInUnit(n: NumberValue, unit: string, name: string | null): number {
  if (n.unit === unit || n.unit === "") return n.value;
  const factor = conversionFactor(n.unit, unit);
  if (factor === 0) throw argumentError(name, `${inspectNumber(n)} cannot be converted to ${unit}.`);
  return n.value * factor;
}

/** The amount of `n` in the units of `other`. If either is unitless, nothing is converted. */
export function valueInUnitsOf(n: NumberValue, other: NumberValue, name: string | null): number {
  return n.unit === "" || other.unit === "" ? n.value : strictValueInUnitsOf(n, other, name);
}

/** Like `valueInUnitsOf`, but both must have units, or neither. */
export function strictValueInUnitsOf(n: NumberValue, other: NumberValue, name: string | null): number {
  const value = convertedValue(n, other);
  if (value === null) throw unitMismatch(other, n, name);
  return value;
}

function unitMismatch(a: NumberValue, b: NumberValue, name: string | null): ScriptError {
  const hint =
    a.unit === "" || b.unit === ""
      ? "Give units to both numbers, or to neither."
      : "If only a browser can relate these units, put the expression in calc().";
  return argumentError(name, `The units of ${inspectNumber(a)} and ${inspectNumber(b)} do not convert.`, hint);
}

/** Squaring a number in a loop doubles its units each time. */
const MOST_UNITS = 1000;

/** `value` in the units of `n` times the given ones, less the pairs that cancel. */
export function withUnitProduct(
  value: number,
  n: NumberValue,
  numerators: readonly string[],
  denominators: readonly string[],
): NumberValue {
  if (numeratorsOf(n).length + denominatorsOf(n).length + numerators.length + denominators.length > MOST_UNITS) {
    throw new ScriptError(`This makes a number with more than ${MOST_UNITS} units.`);
  }
  const above: string[] = [];
  const ownBelow = denominatorsOf(n).slice();
  const otherBelow = denominators.slice();
  value = cancel(value, numeratorsOf(n), otherBelow, above, n.compound === null);
  value = cancel(value, numerators, ownBelow, above, false);
  return withUnits(value, above, ownBelow.concat(otherBelow));
}

/** Takes out of `denominators` those that cancel a numerator, and adds the other numerators to `kept`. */
function cancel(
  value: number,
  numerators: readonly string[],
  denominators: string[],
  kept: string[],
  isSingle: boolean,
): number {
  for (const unit of numerators) {
    const match = takeConvertible(denominators, unit);
    if (match === null) kept.push(unit);
    // The two are the same but for the last digit, which follows Dart Sass's.
    else if (isSingle) value *= conversionFactor(unit, match);
    else value /= conversionFactor(match, unit);
  }
  return value;
}
