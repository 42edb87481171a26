// Both kinds of `if()`: Sass's three-argument one, and CSS's, whose `sass()` conditions are decided here.
import type { IfCondition, IfExpression, LegacyIf } from "../../parse/ast.ts";
import { unquoted } from "../../values/string.ts";
import { isTruthy, NULL } from "../../values/value.ts";
import { ArgumentList } from "../calls/arguments.ts";
import { bind, planBinding, Signature } from "../calls/signature.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";
import { prepareExpression } from "./expression.ts";
import { cssAt, prepareInterpolation } from "./interpolation.ts";
import { prepareTest } from "./operation.ts";
import { prepareStored } from "./slash.ts";

export function prepareLegacyIf(node: LegacyIf, scope: Scope): Evaluate {
  const signature = new Signature("if()", ["condition", "if-true", "if-false"], [true, true, true], null, null);
  const targets = planBinding(signature, node.arguments);
  if (targets === null) {
    const list = new ArgumentList(node.arguments, scope);
    return (frame) => {
      const [condition, ifTrue, ifFalse] = bind(signature, list.evaluate(frame), node, 3);
      return (isTruthy(condition!) ? ifTrue : ifFalse)!;
    };
  }
  const given = [...node.arguments.positional, ...node.arguments.named.map(({ value }) => value)];
  const condition = prepareTest(given[targets.indexOf(0)], scope);
  const ifTrue = prepareStored(given[targets.indexOf(1)], scope);
  const ifFalse = prepareStored(given[targets.indexOf(2)], scope);
  return (frame) => (condition(frame) ? ifTrue(frame) : ifFalse(frame));
}

/** True or false if Sass can decide the condition, and otherwise what is left of it for the browser. */
type Decide = (frame: Frame) => boolean | string;

function prepareCondition(condition: IfCondition, scope: Scope): Decide {
  switch (condition.type) {
    case "sass":
      return prepareTest(condition.expression, scope);
    case "css":
      return prepareInterpolation(condition.text, scope);
    case "not":
    case "parentheses": {
      const operand = prepareCondition(condition.operand, scope);
      const negates = condition.type === "not";
      return (frame) => {
        const result = operand(frame);
        if (typeof result === "boolean") return result !== negates;
        return negates ? `not ${result}` : `(${result})`;
      };
    }
    case "and":
    case "or":
      return prepareJunction(condition.type, condition.operands, scope);
  }
}

function prepareJunction(operator: "and" | "or", conditions: readonly IfCondition[], scope: Scope): Decide {
  const operands = conditions.map((condition) => prepareCondition(condition, scope));
  const decisive = operator === "or";
  return (frame) => {
    const left: string[] = [];
    let lastIsGrouped = false;
    for (let i = 0; i < operands.length; i++) {
      const result = operands[i](frame);
      if (result === decisive) return decisive;
      if (typeof result !== "string") continue;
      left.push(result);
      lastIsGrouped = conditions[i].type === "parentheses";
    }
    if (left.length === 0) return !decisive;
    return left.length === 1 && lastIsGrouped ? left[0].slice(1, -1) : left.join(` ${operator} `);
  };
}

export function prepareIf(node: IfExpression, scope: Scope): Evaluate {
  const branches = node.branches.map(({ condition, value }) => ({
    decide: condition === null ? null : prepareCondition(condition, scope),
    evaluate: prepareExpression(value, scope),
    span: value,
  }));
  const { dialect } = scope;
  return (frame) => {
    let kept = "";
    for (const { decide, evaluate, span } of branches) {
      const result = decide === null || decide(frame);
      if (result === false) continue;
      if (result === true && kept === "") return evaluate(frame);
      kept += `${kept === "" ? "" : "; "}${result === true ? "else" : result}: ${cssAt(evaluate(frame), span, frame.run.formatIn(dialect))}`;
      if (result === true) break;
    }
    return kept === "" ? NULL : unquoted(`if(${kept})`);
  };
}
