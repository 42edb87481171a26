// Prepares an expression: turns its tree, once, into a closure made for its shape.
import { SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import type { Dialect } from "../../dialect.ts";
import { type Expression, Kind, type ListExpression, type MapExpression } from "../../parse/ast.ts";
import { selectorToValue } from "../../selectors/serialize.ts";
import { equals } from "../../values/equality.ts";
import { bounded } from "../../values/format.ts";
import { ListValue } from "../../values/list.ts";
import { firstDuplicate, mapOf } from "../../values/map.ts";
import { describe } from "../../values/serialize.ts";
import { StringValue, unquoted } from "../../values/string.ts";
import { NULL, type Value } from "../../values/value.ts";
import { prepareCall, prepareInterpolatedCall } from "../calls/function-call.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";
import { prepareIf, prepareLegacyIf } from "./conditional.ts";
import { prepareInterpolation, Purpose } from "./interpolation.ts";
import { prepareBinary, prepareUnary } from "./operation.ts";
import { prepareSupportsCondition } from "./supports.ts";
import { prepareVariable } from "./variable.ts";

export function prepareExpression(node: Expression, scope: Scope): Evaluate {
  switch (node.kind) {
    case Kind.Literal:
      return constant(node.value);
    case Kind.Variable:
      return prepareVariable(node, scope);
    case Kind.Call:
      return prepareCall(node, scope);
    case Kind.Binary:
      return prepareBinary(node, scope);
    case Kind.Unary:
      return prepareUnary(node, scope);
    case Kind.String:
      return stringOf(prepareInterpolation(node.text, scope, Purpose.String), node.quoted, node, scope.dialect);
    case Kind.List:
      return prepareList(node, scope);
    case Kind.Map:
      return prepareMap(node, scope);
    case Kind.Parenthesized:
      if (scope.isPlainCss) return failing("In plain CSS only a calculation can hold parentheses.", node);
      return prepareExpression(node.inner, scope);
    case Kind.LegacyIf:
      return prepareLegacyIf(node, scope);
    case Kind.If:
      return prepareIf(node, scope);
    case Kind.InterpolatedCall:
      return prepareInterpolatedCall(node, scope);
    case Kind.ParentSelector:
      return parentSelector;
    case Kind.SupportsExpression: {
      const condition = prepareSupportsCondition(node.condition, scope);
      return (frame) => unquoted(condition(frame));
    }
  }
}

export function constant(value: Value): Evaluate {
  return () => value;
}

/** Code with a fault that can be seen while it is prepared, but that counts only if it runs. */
export function failing(message: string, span: Span): (frame: Frame) => never {
  return () => {
    throw new SassError(message, span);
  };
}

function stringOf(text: (frame: Frame) => string, quoted: boolean, span: Span, dialect: Dialect): Evaluate {
  return (frame) => new StringValue(bounded(text(frame), frame.run.formatIn(dialect), span), quoted);
}

function parentSelector({ run }: Frame): Value {
  run.effects++;
  const rule = run.output.parentRule;
  return rule === null ? NULL : selectorToValue(rule.selector.original);
}

export function prepareAll(nodes: readonly Expression[], scope: Scope): Evaluate[] {
  const prepared = new Array<Evaluate>(nodes.length);
  for (let i = 0; i < nodes.length; i++) prepared[i] = prepareExpression(nodes[i], scope);
  return prepared;
}

export function evaluateAll(expressions: readonly Evaluate[], frame: Frame): Value[] {
  const values = new Array<Value>(expressions.length);
  for (let i = 0; i < expressions.length; i++) values[i] = expressions[i](frame);
  return values;
}

/** The values of `nodes` if all are literals, or lists of literals. Such data is built once, with no closures. */
function literalValues(nodes: readonly Expression[], scope: Scope): Value[] | null {
  const values = new Array<Value>(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const value = literalValue(nodes[i], scope);
    if (value === null) return null;
    values[i] = value;
  }
  return values;
}

function literalValue(node: Expression, scope: Scope): Value | null {
  if (node.kind === Kind.Literal) return node.value;
  if (node.kind === Kind.Parenthesized && !scope.isPlainCss) return literalValue(node.inner, scope);
  if (node.kind !== Kind.List) return null;
  const items = literalValues(node.items, scope);
  return items === null ? null : new ListValue(items, node.separator, node.bracketed);
}

function prepareList(node: ListExpression, scope: Scope): Evaluate {
  const literal = literalValue(node, scope);
  if (literal !== null) return constant(literal);
  const items = prepareAll(node.items, scope);
  const { separator, bracketed } = node;
  return (frame) => new ListValue(evaluateAll(items, frame), separator, bracketed);
}

function prepareMap(node: MapExpression, scope: Scope): Evaluate {
  const literalKeys = literalValues(node.keys, scope);
  if (literalKeys !== null && firstDuplicate(literalKeys) < 0) {
    const literals = literalValues(node.values, scope);
    if (literals !== null) return constant(mapOf(literalKeys, literals));
    const template = mapOf(literalKeys, literalKeys.slice());
    const values = prepareAll(node.values, scope);
    return (frame) => template.withValues(evaluateAll(values, frame));
  }

  const keys = prepareAll(node.keys, scope);
  const values = prepareAll(node.values, scope);
  return (frame) => {
    const keyValues = new Array<Value>(keys.length);
    const valueValues = new Array<Value>(keys.length);
    for (let i = 0; i < keys.length; i++) {
      keyValues[i] = keys[i](frame);
      valueValues[i] = values[i](frame);
    }
    const duplicate = keys.length > 1 ? firstDuplicate(keyValues) : -1;
    if (duplicate >= 0) throw duplicateKey(node, keyValues, duplicate);
    return mapOf(keyValues, valueValues);
  };
}

function duplicateKey(node: MapExpression, keys: readonly Value[], index: number): SassError {
  const first = keys.findIndex((key) => equals(key, keys[index]));
  return new SassError(`This map already has the key ${describe(keys[index])}.`, node.keys[index], {
    related: [{ span: node.keys[first], label: "first given here" }],
  });
}
