import type { List } from "immutable";
import { Value } from "./value.js";

/** Its only instances are `sassTrue` and `sassFalse`. */
export class SassBoolean extends Value {
  private constructor();
  get value(): boolean;
}

export const sassTrue: SassBoolean;
export const sassFalse: SassBoolean;

export class SassString extends Value {
  /** Quoted unless `quotes` is false. */
  constructor(text: string, options?: { quotes?: boolean });
  /** The empty string. */
  constructor(options?: { quotes?: boolean });
  /** Without the quotes. */
  get text(): string;
  get hasQuotes(): boolean;
  /** In code points, as Sass counts. */
  get sassLength(): number;
  /** Turns a Sass index, in code points, into an index of `text`. Throws if out of range. */
  sassIndexToStringIndex(sassIndex: Value, name?: string): number;
}

type Units = string[] | List<string>;

/**
 * A number with units. Tests for equality and for being an integer allow for rounding beyond ten decimal places.
 *
 * The `convert` methods throw unless the units are compatible. The `coerce` methods also let a number gain its first
 * units or lose them all. Those with `Value` in their name return the bare amount.
 */
export class SassNumber extends Value {
  constructor(value: number, unit?: string | { numeratorUnits?: Units; denominatorUnits?: Units });

  get value(): number;
  get isInt(): boolean;
  /** Null unless `isInt`. */
  get asInt(): number | null;
  assertInt(name?: string): number;
  /** The amount, which must lie between the bounds, inclusive. Units are ignored. */
  assertInRange(min: number, max: number, name?: string): number;

  get numeratorUnits(): List<string>;
  get denominatorUnits(): List<string>;
  get hasUnits(): boolean;
  /** Whether this is the number's only unit. */
  hasUnit(unit: string): boolean;
  /** Whether the number has one unit, which converts to this one. */
  compatibleWithUnit(unit: string): boolean;
  assertNoUnits(name?: string): SassNumber;
  assertUnit(unit: string, name?: string): SassNumber;

  convert(newNumerators: Units, newDenominators: Units, name?: string): SassNumber;
  convertValue(newNumerators: Units, newDenominators: Units, name?: string): number;
  convertToMatch(other: SassNumber, name?: string, otherName?: string): SassNumber;
  convertValueToMatch(other: SassNumber, name?: string, otherName?: string): number;
  coerce(newNumerators: Units, newDenominators: Units, name?: string): SassNumber;
  coerceValue(newNumerators: Units, newDenominators: Units, name?: string): number;
  coerceToMatch(other: SassNumber, name?: string, otherName?: string): SassNumber;
  coerceValueToMatch(other: SassNumber, name?: string, otherName?: string): number;
}

export {};
