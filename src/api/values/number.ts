import { List } from "immutable";
import { expectInt, expectNumber, expectUnit, expectUnitless } from "../../compiler/values/expect.ts";
import { fuzzyAsInt, fuzzyInRange, fuzzyIsInt } from "../../compiler/values/fuzzy.ts";
import { NumberValue, numberValue } from "../../compiler/values/number.ts";
import {
  convertedValue,
  denominatorsOf,
  isCompatibleWithUnit,
  numeratorsOf,
  unitString,
  withUnitProduct,
  withUnits,
} from "../../compiler/values/units.ts";
import { argumentError } from "../../source/diagnostic.ts";
import { type Name, toInternal, Value } from "./value.ts";

type Units = Iterable<string>;

interface UnitOptions {
  readonly numeratorUnits?: Units | null;
  readonly denominatorUnits?: Units | null;
}

export class SassNumber extends Value<NumberValue> {
  constructor(value: number | NumberValue, unit?: string | UnitOptions | null) {
    if (value instanceof NumberValue) super(value);
    else if (unit == null || typeof unit === "string") super(numberValue(Number(value), unit ?? ""));
    else super(cancelledNumber(Number(value), unit.numeratorUnits ?? [], unit.denominatorUnits ?? []));
  }

  get value(): number {
    return this.inner.value;
  }

  get isInt(): boolean {
    return fuzzyIsInt(this.value);
  }

  get asInt(): number | null {
    return fuzzyAsInt(this.value);
  }

  get numeratorUnits(): List<string> {
    return List(numeratorsOf(this.inner));
  }

  get denominatorUnits(): List<string> {
    return List(denominatorsOf(this.inner));
  }

  get hasUnits(): boolean {
    return this.inner.unit !== "";
  }

  hasUnit(unit: string): boolean {
    return this.hasUnits && this.inner.unit === unit;
  }

  compatibleWithUnit(unit: string): boolean {
    return this.hasUnits && isCompatibleWithUnit(this.inner, unit);
  }

  assertInt(name: Name = null): number {
    return expectInt(this.inner, name);
  }

  assertInRange(min: number, max: number, name: Name = null): number {
    const value = fuzzyInRange(this.value, min, max);
    if (value === null) throw argumentError(name, `Expected a number from ${min} to ${max}, but got ${this}.`);
    return value;
  }

  assertNoUnits(name: Name = null): this {
    expectUnitless(this.inner, name);
    return this;
  }

  assertUnit(unit: string, name: Name = null): this {
    expectUnit(this.inner, unit, name);
    return this;
  }

  convert(numeratorUnits: Units, denominatorUnits: Units, name?: Name): SassNumber {
    const value = this.convertValue(numeratorUnits, denominatorUnits, name);
    return new SassNumber(value, { numeratorUnits, denominatorUnits });
  }

  convertValue(numerators: Units, denominators: Units, name?: Name): number {
    return converted(this, withUnits(1, [...numerators], [...denominators]), name);
  }

  convertToMatch(other: SassNumber, name?: Name, otherName?: Name): SassNumber {
    const value = this.convertValueToMatch(other, name, otherName);
    return new SassNumber(other.inner.withValue(value));
  }

  convertValueToMatch(other: SassNumber, name?: Name, otherName: Name = null): number {
    return converted(this, expectNumber(toInternal(other), otherName), name, otherName);
  }

  coerce(numeratorUnits: Units, denominatorUnits: Units, name?: Name): SassNumber {
    const value = this.coerceValue(numeratorUnits, denominatorUnits, name);
    return new SassNumber(value, { numeratorUnits, denominatorUnits });
  }

  coerceValue(numerators: Units, denominators: Units, name?: Name): number {
    return coerced(this, withUnits(1, [...numerators], [...denominators]), name);
  }

  coerceToMatch(other: SassNumber, name?: Name, otherName?: Name): SassNumber {
    const value = this.coerceValueToMatch(other, name, otherName);
    return new SassNumber(other.inner.withValue(value));
  }

  coerceValueToMatch(other: SassNumber, name?: Name, otherName: Name = null): number {
    return coerced(this, expectNumber(toInternal(other), otherName), name, otherName);
  }
}

/** A number with these units, less the pairs that cancel. */
export function cancelledNumber(value: number, numerators: Units, denominators: Units): NumberValue {
  return withUnitProduct(value, withUnits(value, [...numerators], []), [], [...denominators]);
}

function coerced(number: SassNumber, target: NumberValue, name?: Name, targetName?: Name): number {
  return number.hasUnits && target.unit !== "" ? converted(number, target, name, targetName) : number.value;
}

function converted(number: SassNumber, target: NumberValue, name: Name = null, targetName: Name = null): number {
  const value = convertedValue(number.inner, target);
  if (value !== null) return value;
  const units = target.unit === "" ? "a number without units" : unitString(target);
  const reason = targetName === null ? "" : `, to match $${targetName}`;
  throw argumentError(name, `${number} cannot be converted to ${units}${reason}.`);
}
