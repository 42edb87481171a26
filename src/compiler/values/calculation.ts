import type { NumberValue } from "./number.ts";
import type { StringValue } from "./string.ts";
import { ValueKind } from "./value.ts";

export type CalculationOperator = "+" | "-" | "*" | "/";

/** A string here is unquoted, and stands for whatever only a browser can work out, such as `var(--gap)`. */
export type CalculationArgument = NumberValue | StringValue | CalculationValue | CalculationOperation;

/** A call of one of CSS's math functions that could not be reduced to a number. */
export class CalculationValue {
  readonly kind = ValueKind.Calculation;

  constructor(
    readonly name: string,
    readonly args: readonly CalculationArgument[],
  ) {}
}

export class CalculationOperation {
  constructor(
    readonly operator: CalculationOperator,
    readonly left: CalculationArgument,
    readonly right: CalculationArgument,
  ) {}
}
