import type { List, ValueObject } from "immutable";
import type { SassCalculation } from "./calculation.js";
import type { ListSeparator, SassMap } from "./collections.js";
import type { SassColor } from "./color.js";
import type { SassBoolean, SassNumber, SassString } from "./scalars.js";

/**
 * A SassScript value. Values never change, and can be keys in `immutable`'s collections. Wherever a method takes a
 * `name`, it is that of the argument being checked, without its `$`, and is used in the error.
 */
export abstract class Value implements ValueObject {
  protected constructor();

  /** False for `false` and `null` alone. */
  get isTruthy(): boolean;
  /** JavaScript's `null` for `sassNull`, and otherwise the value itself. */
  get realNull(): null | Value;

  /** Any value is a list: a map holds its pairs, and a single value holds itself. */
  get asList(): List<Value>;
  get hasBrackets(): boolean;
  get separator(): ListSeparator;
  /** The item of `asList` at an index that counts from 0, or from the end if negative. */
  get(index: number): Value | undefined;
  /** Turns an index that counts from 1, or from the end if negative, into one for `asList`. Throws if out of range. */
  sassIndexToListIndex(sassIndex: Value, name?: string): number;

  assertBoolean(name?: string): SassBoolean;
  assertCalculation(name?: string): SassCalculation;
  assertColor(name?: string): SassColor;
  assertFunction(name?: string): SassFunction;
  /** An empty list passes, as the empty map. */
  assertMap(name?: string): SassMap;
  assertMixin(name?: string): SassMixin;
  assertModule(name?: string): SassModule;
  assertNumber(name?: string): SassNumber;
  assertString(name?: string): SassString;
  /** Like `assertMap`, but gives null in place of an error. */
  tryMap(): SassMap | null;

  /** Sass's `==`. */
  equals(other: Value): boolean;
  hashCode(): number;
  /** For people to read. It may not be valid CSS. */
  toString(): string;
}

export const sassNull: Value;

/** A function that a stylesheet can run with `meta.call()`. */
export class SassFunction extends Value {
  /** @param signature As in an `@function` rule: `"sum($a, $b: 0)"`. */
  constructor(signature: string, callback: (args: Value[]) => Value);
}

/** A mixin from `meta.get-mixin()`. JavaScript can only hand it back to the compilation that it came from. */
export class SassMixin extends Value {
  /** Always throws. */
  constructor();
}

/** A module from `sass:meta`. JavaScript can only hand it back to the compilation that it came from. */
export class SassModule extends Value {
  /** Always throws. */
  constructor();
}
