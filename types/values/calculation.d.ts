import type { List, ValueObject } from "immutable";
import type { SassNumber, SassString } from "./scalars.js";
import { Value } from "./value.js";

/** A string here must be unquoted. */
export type CalculationValue =
  SassNumber | SassCalculation | SassString | CalculationOperation | CalculationInterpolation;

export type CalculationOperator = "+" | "-" | "*" | "/";

/** A call of a CSS math function. It is kept as built, and simplified when a custom function returns it. */
export class SassCalculation extends Value {
  static calc(argument: CalculationValue): SassCalculation;
  static min(args: CalculationValue[] | List<CalculationValue>): SassCalculation;
  static max(args: CalculationValue[] | List<CalculationValue>): SassCalculation;
  /** Arguments may be left out only if a string or an interpolation could stand for several. */
  static clamp(min: CalculationValue, value?: CalculationValue, max?: CalculationValue): SassCalculation;
  get name(): string;
  get arguments(): List<CalculationValue>;
}

export class CalculationOperation implements ValueObject {
  constructor(operator: CalculationOperator, left: CalculationValue, right: CalculationValue);
  get operator(): CalculationOperator;
  get left(): CalculationValue;
  get right(): CalculationValue;
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** Text that goes into a calculation in parentheses. An unquoted `SassString` does the same job. */
export class CalculationInterpolation implements ValueObject {
  constructor(value: string);
  get value(): string;
  equals(other: unknown): boolean;
  hashCode(): number;
}
