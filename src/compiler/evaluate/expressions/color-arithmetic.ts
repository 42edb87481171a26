// Arithmetic in a dialect where it also works on colors.

import { type Binary, BinaryOperator } from "../../parse/ast.ts";
import { flooredModulo } from "../../values/arithmetic.ts";
import { combineChannels, isChannelOperand } from "../../values/color/eight-bit.ts";
import { toCss, type ValueFormat } from "../../values/serialize.ts";
import { StringValue, unquoted } from "../../values/string.ts";
import { type Value, ValueKind } from "../../values/value.ts";

/** `#456/2` between literals: like `4/2`, it prints as written until it is stored. */
export class SlashedColor extends StringValue {
  constructor(
    text: string,
    readonly quotient: Value,
  ) {
    super(text, false);
  }
}

/** Null unless the operands are a color and a color or a number, in an order that the operator takes. */
export function operateOnColors(
  { operator, keepsSlash }: Binary,
  a: Value,
  b: Value,
  format: ValueFormat,
): Value | null {
  if ((a.kind !== ValueKind.Color && b.kind !== ValueKind.Color) || !isChannelOperand(a) || !isChannelOperand(b))
    return null;
  if (a.kind === ValueKind.Number && operator !== BinaryOperator.Plus && operator !== BinaryOperator.Times) {
    // A number cannot be reduced by a color, so these join as text, or fail.
    return operator === BinaryOperator.Minus ? unquoted(`${toCss(a, format)}-${toCss(b, format)}`) : null;
  }
  const result = combineChannels(a, b, compute.bind(null, operator));
  return keepsSlash ? new SlashedColor(`${toCss(a, format)}/${toCss(b, format)}`, result) : result;
}

function compute(operator: BinaryOperator, a: number, b: number): number {
  switch (operator) {
    case BinaryOperator.Plus:
      return a + b;
    case BinaryOperator.Minus:
      return a - b;
    case BinaryOperator.Times:
      return a * b;
    case BinaryOperator.Divide:
      return a / b;
    default:
      return flooredModulo(a, b);
  }
}
