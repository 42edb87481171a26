// Arithmetic in a dialect where it also works on colors.
import { locate } from "../../../source/diagnostic.ts";
import type { Dialect } from "../../dialect.ts";
import { type Binary, BinaryOperator } from "../../parse/ast.ts";
import { flooredModulo } from "../../values/arithmetic.ts";
import { combineChannels, isChannelOperand } from "../../values/color/eight-bit.ts";
import { toCss } from "../../values/serialize.ts";
import { StringValue, unquoted } from "../../values/string.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Evaluate, Frame } from "../scope.ts";

/** `#456/2` between literals: like `4/2`, it prints as written until it is stored. */
export class SlashedColor extends StringValue {
  constructor(
    text: string,
    readonly quotient: Value,
  ) {
    super(text, false);
  }
}

export type Operate = (left: Value, right: Value, frame: Frame) => Value;

/** An arithmetic operator that leaves to `otherwise` all operands but a color with a color or a number. */
export function withColors(
  node: Binary,
  dialect: Dialect,
  left: Evaluate,
  right: Evaluate,
  otherwise: Operate,
): Evaluate {
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    if ((a.kind !== ValueKind.Color && b.kind !== ValueKind.Color) || !isChannelOperand(a) || !isChannelOperand(b)) {
      return otherwise(a, b, frame);
    }
    const { operator } = node;
    const format = frame.run.formatIn(dialect);
    if (a.kind === ValueKind.Number && operator !== BinaryOperator.Plus && operator !== BinaryOperator.Times) {
      // A number cannot be reduced by a color, so these join as text, or fail.
      return operator === BinaryOperator.Minus
        ? unquoted(`${toCss(a, format)}-${toCss(b, format)}`)
        : otherwise(a, b, frame);
    }
    try {
      const result = combineChannels(a, b, (x, y) => compute(operator, x, y));
      return node.keepsSlash ? new SlashedColor(`${toCss(a, format)}/${toCss(b, format)}`, result) : result;
    } catch (error) {
      throw locate(error, node);
    }
  };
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
