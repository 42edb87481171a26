import { ValueKind } from "./value.ts";

/** The units of a number that has a denominator, or more than one numerator. */
export interface CompoundUnits {
  readonly numerators: readonly string[];
  readonly denominators: readonly string[];
}

/** The operands of a division that still prints as `a/b`. */
export interface Slash {
  readonly before: NumberValue;
  readonly after: NumberValue;
}

export class NumberValue {
  /**
   * Once a field has held a fraction, V8 boxes every number in it, and unoptimised code copies the box at each read.
   * One that has held something else keeps integers unboxed and shares the rest. This instance settles that.
   */
  static readonly shape: object = new NumberValue(null as never, "", null, null);

  readonly kind = ValueKind.Number;

  constructor(
    readonly value: number,
    /** Empty for none, the unit itself for one, and a key for `compound`: equal strings mean the same units. */
    readonly unit: string,
    readonly compound: CompoundUnits | null,
    readonly slash: Slash | null,
  ) {}

  /** Another amount in the same units. */
  withValue(value: number): NumberValue {
    return new NumberValue(value, this.unit, this.compound, null);
  }
}

/** A number with one unit or none. */
export function numberValue(value: number, unit: string = ""): NumberValue {
  return new NumberValue(value, unit, null, null);
}
