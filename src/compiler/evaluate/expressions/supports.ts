// The condition of a `@supports` rule, as text.
import type { Expression, SupportsCondition } from "../../parse/ast.ts";
import type { Scope } from "../scope.ts";
import { prepareExpression } from "./expression.ts";
import { cssAt, type EvaluateText, prepareInterpolation } from "./interpolation.ts";

export function prepareSupportsCondition(condition: SupportsCondition, scope: Scope): EvaluateText {
  switch (condition.type) {
    case "text":
      return prepareInterpolation(condition.text, scope);
    case "not": {
      const operand = prepareOperand(condition.operand, null, scope);
      return (frame) => `not ${operand(frame)}`;
    }
    case "and":
    case "or": {
      const left = prepareOperand(condition.left, condition.type, scope);
      const right = prepareOperand(condition.right, condition.type, scope);
      return (frame) => `${left(frame)} ${condition.type} ${right(frame)}`;
    }
    case "declaration": {
      const name = prepareCss(condition.name, scope);
      const value = prepareCss(condition.value, scope);
      return (frame) => {
        const { run } = frame;
        const { inSupportsDeclaration } = run;
        run.inSupportsDeclaration = true;
        const text = `(${name(frame)}:${condition.isCustom ? "" : " "}${value(frame)})`;
        run.inSupportsDeclaration = inSupportsDeclaration;
        return text;
      };
    }
  }
}

function prepareOperand(operand: SupportsCondition, operator: "and" | "or" | null, scope: Scope): EvaluateText {
  const text = prepareSupportsCondition(operand, scope);
  const standsAlone = operand.type === "text" || operand.type === "declaration" || operand.type === operator;
  return standsAlone ? text : (frame) => `(${text(frame)})`;
}

function prepareCss(node: Expression, scope: Scope): EvaluateText {
  const evaluate = prepareExpression(node, scope);
  const { dialect } = scope;
  return (frame) => cssAt(evaluate(frame), node, frame.run.formatIn(dialect));
}
