// `/` between two numbers divides, yet prints as a slash until the result is stored or computed with.
import type { Span } from "../../../source/file.ts";
import { BinaryOperator, type Expression, Kind } from "../../parse/ast.ts";
import type { NumberValue } from "../../values/number.ts";
import { inspect } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import type { Frame } from "../frame.ts";
import { SlashedColor } from "./color-arithmetic.ts";
import { evaluate } from "./expression.ts";

export function divisionAdvice(dividend: string, divisor: string): string {
  return (
    "Dividing with / is deprecated: in Sass 2 a slash only separates.\n" +
    `Write math.div(${dividend}, ${divisor}), or calc(${dividend} / ${divisor}).`
  );
}

function asDivision({ slash }: NumberValue): string {
  return divisionAdvice(inspect(slash!.before), inspect(slash!.after));
}

export function withoutSlash(value: Value, span: Span, run: Evaluation): Value {
  if (value.kind !== ValueKind.Number || value.slash === null) return value;
  run.deprecateAt("slash-div", asDivision.bind(null, value), span);
  return value.withValue(value.value);
}

/** Variables, arguments and results are stored without a slash, so few expressions can have one. */
export function mayHaveSlash(node: Expression): boolean {
  switch (node.kind) {
    case Kind.Binary:
      if (node.operator !== BinaryOperator.And && node.operator !== BinaryOperator.Or) return node.keepsSlash;
      return mayHaveSlash(node.left) || mayHaveSlash(node.right);
    case Kind.Parenthesized:
      return mayHaveSlash(node.inner);
    default:
      return node.kind === Kind.If;
  }
}

/** The value to store for an expression that may have a slash. */
export function quotient(node: Expression, frame: Frame): Value {
  const value = evaluate(node, frame, false);
  return value instanceof SlashedColor ? value.quotient : withoutSlash(value, node, frame.run);
}
