// Evaluates an expression by walking its tree. Most code runs once, so nothing is built from the tree beforehand; a
// node that names something keeps what it found, for the code that runs again.
import { SassError } from "../../../source/diagnostic.ts";
import { BinaryOperator, type Expression, Kind } from "../../parse/ast.ts";
import { selectorToValue } from "../../selectors/serialize.ts";
import { ListValue } from "../../values/list.ts";
import { unquoted } from "../../values/string.ts";
import { FALSE, NULL, type Value } from "../../values/value.ts";
import { callBuiltIn } from "../calls/built-in-call.ts";
import { callOther, cssCall, linkCall } from "../calls/function-call.ts";
import { Route } from "../calls/link.ts";
import { argumentSlots, runFunction } from "../calls/user-call.ts";
import { type Frame, Owner } from "../frame.ts";
import { chooseArgument, evaluateIf, evaluateLegacyIf } from "./conditional.ts";
import { evaluateString, interpolate, Purpose } from "./interpolation.ts";
import { evaluateMap } from "./map.ts";
import { expectCssOperator, operate, operateUnary } from "./operation.ts";
import { mayHaveSlash, quotient } from "./slash.ts";
import { supportsConditionText } from "./supports.ts";
import { readVariable } from "./variable.ts";

/**
 * A value `isStored` if it is to be assigned, passed or returned, which makes a slash in it divide. Operands are
 * evaluated from here, so that a Sass call holds few JavaScript frames and more of them fit on the stack.
 */
export function evaluate(node: Expression, frame: Frame, isStored: boolean): Value {
  switch (node.kind) {
    case Kind.Literal:
      return node.value;
    case Kind.Variable:
      return (node.slot < 0 ? undefined : frame.slots[node.slot]) ?? readVariable(node, frame);
    case Kind.Call: {
      const link = node.token === frame.environment.token && frame.scope === null ? node.link! : linkCall(node, frame);
      if (link.route === Route.BuiltIn) return callBuiltIn(link, frame);
      if (link.route === Route.User) return runFunction(frame.run, link, argumentSlots(link, frame));
      return callOther(link, node, frame);
    }
    case Kind.String:
      return evaluateString(node, frame);
    case Kind.Binary: {
      const isLogical = node.operator === BinaryOperator.And || node.operator === BinaryOperator.Or;
      if (isStored && (isLogical ? mayHaveSlash(node) : node.keepsSlash)) return quotient(node, frame);
      if (frame.layout.owner === Owner.PlainCssFile) expectCssOperator(node);
      const left = evaluate(node.left, frame, false);
      if (!isLogical) return operate(node, left, evaluate(node.right, frame, false), frame);
      const isDecided = (left === FALSE || left === NULL) === (node.operator === BinaryOperator.And);
      return isDecided ? left : evaluate(node.right, frame, false);
    }
    case Kind.List:
      return new ListValue(evaluateAll(node.items, frame, false), node.separator, node.bracketed);
    case Kind.Map:
      return evaluateMap(node, frame);
    case Kind.Parenthesized:
      if (isStored && mayHaveSlash(node)) return quotient(node, frame);
      if (frame.layout.owner !== Owner.PlainCssFile) return evaluate(node.inner, frame, false);
      throw new SassError("In plain CSS only a calculation can hold parentheses.", node);
    case Kind.Unary:
      return operateUnary(node, evaluate(node.operand, frame, false), frame);
    case Kind.LegacyIf: {
      const chosen = chooseArgument(node, frame);
      return chosen === null ? evaluateLegacyIf(node, frame) : evaluate(chosen, frame, true);
    }
    case Kind.If:
      return isStored ? quotient(node, frame) : evaluateIf(node, frame);
    case Kind.InterpolatedCall:
      return cssCall(interpolate(node.name, frame, Purpose.Css), node, frame);
    case Kind.ParentSelector:
      return parentSelector(frame);
    case Kind.SupportsExpression:
      return unquoted(supportsConditionText(node.condition, frame));
  }
}

export function evaluateAll(nodes: readonly Expression[], frame: Frame, areStored: boolean): Value[] {
  const values = new Array<Value>(nodes.length);
  for (let i = 0; i < nodes.length; i++) values[i] = evaluate(nodes[i], frame, areStored);
  return values;
}

export function holds(condition: Expression, frame: Frame): boolean {
  const value = evaluate(condition, frame, false);
  return value !== FALSE && value !== NULL;
}

function parentSelector({ run }: Frame): Value {
  run.effects++;
  const rule = run.output.parentRule;
  return rule === null ? NULL : selectorToValue(rule.selector.original);
}
