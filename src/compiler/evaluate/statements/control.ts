// `@if`, `@each`, `@for` and `@while`.
import { locate } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import type { Block, EachRule, Expression, ForRule, IfRule, WhileRule } from "../../parse/ast.ts";
import { expectInt, expectNumber } from "../../values/expect.ts";
import { itemsOf } from "../../values/list.ts";
import type { NumberValue } from "../../values/number.ts";
import { valueInUnitsOf } from "../../values/units.ts";
import { NULL, type Value, ValueKind } from "../../values/value.ts";
import { prepareExpression } from "../expressions/expression.ts";
import { prepareTest } from "../expressions/operation.ts";
import { withoutSlash } from "../expressions/slash.ts";
import { originOf } from "../lookup.ts";
import type { Execute, Frame, Scope } from "../scope.ts";
import { declareAhead } from "./assignment.ts";
import { prepareBlock, prepareScoped } from "./statement.ts";

export function prepareIfRule({ clauses, otherwise }: IfRule, scope: Scope): Execute {
  const tests = clauses.map(({ condition }) => prepareTest(condition, scope));
  const bodies = clauses.map(({ body }) => prepareScoped(body, scope.control()));
  const fallback = otherwise === null ? null : prepareScoped(otherwise, scope.control());
  if (clauses.length === 1) {
    const [test] = tests;
    const [body] = bodies;
    return (frame) => (test(frame) ? body(frame) : fallback?.(frame));
  }
  return (frame) => {
    for (let i = 0; i < tests.length; i++) if (tests[i](frame)) return bodies[i](frame);
    return fallback?.(frame);
  };
}

/** The scope of a loop, with its variables, and with what its body assigns declared ahead. */
function loopScope(variables: readonly string[], body: Block, outer: Scope): [scope: Scope, slots: number[]] {
  const scope = outer.control();
  scope.repeats = true;
  const slots = variables.map((name) => scope.declare(name, true).slot);
  declareAhead(body, scope);
  return [scope, slots];
}

function setOrigins(slots: readonly number[], source: Expression, scope: Scope, frame: Frame): void {
  const origin = originOf(source, scope, frame);
  for (const slot of slots) frame.origins![slot] = origin;
}

export function prepareEach(rule: EachRule, outer: Scope): Execute {
  const list = prepareExpression(rule.list, outer);
  const [scope, slots] = loopScope(rule.variables, rule.body, outer);
  const body = prepareBlock(rule.body, scope);
  const [first, second] = slots;
  return (frame) => {
    const { run } = frame;
    const value = list(frame);
    scope.clear(frame);
    if (frame.origins !== null) setOrigins(slots, rule.list, outer, frame);

    const isKeysAndValues = value.kind === ValueKind.Map && slots.length === 2;
    const items = isKeysAndValues ? null : itemsOf(value);
    const count = isKeysAndValues ? value.size : items!.length;
    for (let i = 0; i < count; i++) {
      run.budget.iterate(i + 1, rule.list);
      if (isKeysAndValues) {
        frame.slots[first] = withoutSlash(value.keyAt(i), rule.list, run);
        frame.slots[second] = withoutSlash(value.valueAt(i), rule.list, run);
      } else if (slots.length === 1) frame.slots[first] = withoutSlash(items![i], rule.list, run);
      else destructure(items![i], slots, rule.list, frame);
      const returned = body(frame);
      if (returned !== undefined) return returned;
    }
    return undefined;
  };
}

function destructure(item: Value, slots: readonly number[], span: Span, frame: Frame): void {
  const parts = itemsOf(item);
  for (let i = 0; i < slots.length; i++)
    frame.slots[slots[i]] = i < parts.length ? withoutSlash(parts[i], span, frame.run) : NULL;
}

/** A bound of `@for` as an integer in the units of `from`, or in its own if it is `from`. */
function bound(value: Value, from: NumberValue | null, span: Span): number {
  try {
    const number = expectNumber(value, null);
    return expectInt(from === null ? number : from.withValue(valueInUnitsOf(number, from, null)), null);
  } catch (error) {
    throw locate(error, span);
  }
}

export function prepareFor(rule: ForRule, outer: Scope): Execute {
  const from = prepareExpression(rule.from, outer);
  const to = prepareExpression(rule.to, outer);
  const [scope, slots] = loopScope([rule.variable], rule.body, outer);
  const body = prepareBlock(rule.body, scope);
  const [slot] = slots;
  return (frame) => {
    const first = from(frame) as NumberValue;
    const start = bound(first, null, rule.from);
    const last = bound(to(frame), first, rule.to);
    const step = start > last ? -1 : 1;
    const end = rule.inclusive ? last + step : last;
    scope.clear(frame);
    if (frame.origins !== null) setOrigins(slots, rule.from, outer, frame);
    for (let i = start, count = 1; i !== end; i += step, count++) {
      frame.run.budget.iterate(count, rule.to);
      frame.slots[slot] = first.withValue(i);
      const returned = body(frame);
      if (returned !== undefined) return returned;
    }
    return undefined;
  };
}

export function prepareWhile(rule: WhileRule, outer: Scope): Execute {
  const [scope] = loopScope([], rule.body, outer);
  const test = prepareTest(rule.condition, scope);
  const body = prepareBlock(rule.body, scope);
  return (frame) => {
    scope.clear(frame);
    for (let count = 1; test(frame); count++) {
      frame.run.budget.iterate(count, rule.condition);
      const returned = body(frame);
      if (returned !== undefined) return returned;
    }
    return undefined;
  };
}
