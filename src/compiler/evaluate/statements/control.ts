// `@if`, `@each`, `@for` and `@while`.
import { locate } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import type { Block, EachRule, Expression, ForRule, IfRule, WhileRule } from "../../parse/ast.ts";
import { expectInt, expectNumber } from "../../values/expect.ts";
import { itemsOf } from "../../values/list.ts";
import { MapValue } from "../../values/map.ts";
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

/** A branch is prepared when it is first taken: many never are. */
export function prepareIfRule({ clauses, otherwise }: IfRule, outer: Scope): Execute {
  const tests = clauses.map(({ condition }) => prepareTest(condition, outer));
  const scope = outer.control();
  const bodies = new Array<Execute | undefined>(clauses.length + 1);
  return (frame) => {
    let taken = 0;
    while (taken < tests.length && !tests[taken](frame)) taken++;
    if (taken === tests.length && otherwise === null) return undefined;
    const body = (bodies[taken] ??= prepareBranch(taken < tests.length ? clauses[taken].body : otherwise!, scope));
    return body(frame);
  };
}

/** `view` holds nothing itself: it shows the enclosing scope as that was at the rule. */
function prepareBranch(block: Block, view: Scope): Execute {
  return prepareScoped(block, view.control());
}

/** The scope of a loop, with its variables, and with what its body assigns declared ahead. */
function loopScope(variables: readonly string[], body: Block, outer: Scope): [scope: Scope, slots: number[]] {
  const scope = outer.control();
  scope.repeats = true;
  const slots = variables.map((name) => scope.declare(name, true));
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
  // The loop itself is kept small, since it is on the JavaScript stack for as long as its body runs.
  const start = (frame: Frame): MapValue | readonly Value[] => {
    const value = list(frame);
    scope.clear(frame);
    if (frame.origins !== null) setOrigins(slots, rule.list, outer, frame);
    return value.kind === ValueKind.Map && slots.length === 2 ? value : itemsOf(value);
  };
  return (frame) => {
    const items = start(frame);
    for (let i = 0; takeItem(items, i, slots, rule.list, frame); i++) {
      const returned = body(frame);
      if (returned !== undefined) return returned;
    }
    return undefined;
  };
}

/** Sets the variables of `@each` for the item at `index`. False if there is none. */
function takeItem(
  items: MapValue | readonly Value[],
  index: number,
  slots: readonly number[],
  span: Span,
  frame: Frame,
): boolean {
  const { run } = frame;
  const isMap = items instanceof MapValue;
  if (index === (isMap ? items.size : items.length)) return false;
  run.budget.iterate(index + 1, span);
  if (isMap) {
    frame.slots[slots[0]] = withoutSlash(items.keyAt(index), span, run);
    frame.slots[slots[1]] = withoutSlash(items.valueAt(index), span, run);
  } else if (slots.length === 1) frame.slots[slots[0]] = withoutSlash(items[index], span, run);
  else destructure(items[index], slots, span, frame);
  return true;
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

interface Range {
  readonly units: NumberValue;
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

export function prepareFor(rule: ForRule, outer: Scope): Execute {
  const from = prepareExpression(rule.from, outer);
  const to = prepareExpression(rule.to, outer);
  const [scope, slots] = loopScope([rule.variable], rule.body, outer);
  const body = prepareBlock(rule.body, scope);
  const [slot] = slots;
  const start = (frame: Frame): Range => {
    const first = from(frame) as NumberValue;
    const begin = bound(first, null, rule.from);
    const distance = bound(to(frame), first, rule.to) - begin;
    scope.clear(frame);
    if (frame.origins !== null) setOrigins(slots, rule.from, outer, frame);
    return {
      units: first,
      start: begin,
      step: distance < 0 ? -1 : 1,
      count: Math.abs(distance) + (rule.inclusive ? 1 : 0),
    };
  };
  return (frame) => {
    const range = start(frame);
    for (let i = 0; i < range.count; i++) {
      frame.run.budget.iterate(i + 1, rule.to);
      frame.slots[slot] = range.units.withValue(i === 0 ? range.start : range.start + i * range.step);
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
