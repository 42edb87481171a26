// The condition of a `@supports` rule, as text.
import type { Expression, SupportsCondition } from "../../parse/ast.ts";
import type { Frame } from "../frame.ts";
import { evaluate } from "./expression.ts";
import { cssAt, interpolate, Purpose } from "./interpolation.ts";

export function supportsConditionText(condition: SupportsCondition, frame: Frame): string {
  switch (condition.type) {
    case "text":
      return interpolate(condition.text, frame, Purpose.Css);
    case "not":
      return `not ${operandText(condition.operand, null, frame)}`;
    case "and":
    case "or": {
      const { type, left, right } = condition;
      return `${operandText(left, type, frame)} ${type} ${operandText(right, type, frame)}`;
    }
    case "declaration": {
      const { run } = frame;
      const { inSupportsDeclaration } = run;
      run.inSupportsDeclaration = true;
      const text = `(${css(condition.name, frame)}:${condition.isCustom ? "" : " "}${css(condition.value, frame)})`;
      run.inSupportsDeclaration = inSupportsDeclaration;
      return text;
    }
  }
}

function operandText(operand: SupportsCondition, operator: "and" | "or" | null, frame: Frame): string {
  const text = supportsConditionText(operand, frame);
  return operand.type === "text" || operand.type === "declaration" || operand.type === operator ? text : `(${text})`;
}

function css(node: Expression, frame: Frame): string {
  return cssAt(evaluate(node, frame, false), node, frame);
}
