// Both kinds of `if()`: Sass's three-argument one, and CSS's, whose `sass()` conditions are decided here.
import type { Expression, IfCondition, IfExpression, LegacyIf } from "../../parse/ast.ts";
import { unquoted } from "../../values/string.ts";
import { isTruthy, NULL, type Value } from "../../values/value.ts";
import { evaluateArguments, writtenArguments } from "../calls/arguments.ts";
import { bind, planBinding, Signature } from "../calls/signature.ts";
import type { Frame } from "../frame.ts";
import { evaluate, holds } from "./expression.ts";
import { cssAt, interpolate, Purpose } from "./interpolation.ts";

const LEGACY_IF = new Signature("if()", ["condition", "if-true", "if-false"], [true, true, true], null, null);

/** Tests the condition, and gives the argument to evaluate. Null if the arguments cannot be told apart unevaluated. */
export function chooseArgument({ args }: LegacyIf, frame: Frame): Expression | null {
  const { positional } = args;
  if (positional.length === 3 && args.named.length === 0 && args.rest === null)
    return positional[holds(positional[0], frame) ? 1 : 2];
  const targets = planBinding(LEGACY_IF, args);
  if (targets === null) return null;
  const given = writtenArguments(args);
  return given[targets.indexOf(holds(given[targets.indexOf(0)], frame) ? 1 : 2)];
}

export function evaluateLegacyIf(node: LegacyIf, frame: Frame): Value {
  const [condition, ifTrue, ifFalse] = bind(LEGACY_IF, evaluateArguments(node.args, frame), node, 3);
  return (isTruthy(condition!) ? ifTrue : ifFalse)!;
}

/** True or false if Sass can decide the condition, and otherwise what is left of it for the browser. */
function decide(condition: IfCondition, frame: Frame): boolean | string {
  switch (condition.type) {
    case "sass":
      return holds(condition.expression, frame);
    case "css":
      return interpolate(condition.text, frame, Purpose.Css);
    case "not":
    case "parentheses": {
      const negates = condition.type === "not";
      const result = decide(condition.operand, frame);
      if (typeof result === "boolean") return result !== negates;
      return negates ? `not ${result}` : `(${result})`;
    }
    case "and":
    case "or":
      return decideJunction(condition.type, condition.operands, frame);
  }
}

function decideJunction(operator: "and" | "or", operands: readonly IfCondition[], frame: Frame): boolean | string {
  const decisive = operator === "or";
  const left: string[] = [];
  let lastIsGrouped = false;
  for (const operand of operands) {
    const result = decide(operand, frame);
    if (result === decisive) return decisive;
    if (typeof result !== "string") continue;
    left.push(result);
    lastIsGrouped = operand.type === "parentheses";
  }
  if (left.length === 0) return !decisive;
  return left.length === 1 && lastIsGrouped ? left[0].slice(1, -1) : left.join(` ${operator} `);
}

export function evaluateIf({ branches }: IfExpression, frame: Frame): Value {
  let kept = "";
  for (let i = 0; i < branches.length; i++) {
    const { condition, value } = branches[i];
    const result = condition === null || decide(condition, frame);
    if (result === false) continue;
    if (result === true && kept === "") return evaluate(value, frame, false);
    const css = cssAt(evaluate(value, frame, false), value, frame);
    kept += `${kept === "" ? "" : "; "}${result === true ? "else" : result}: ${css}`;
    if (result === true) break;
  }
  return kept === "" ? NULL : unquoted(`if(${kept})`);
}
