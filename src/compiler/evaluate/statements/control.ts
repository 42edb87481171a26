// `@if`, `@each`, `@for` and `@while`.
import { locate } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import {
  type Block,
  type EachRule,
  type Expression,
  type ForRule,
  type IfRule,
  Kind,
  type WhileRule,
} from "../../parse/ast.ts";
import { expectInt, expectNumber } from "../../values/expect.ts";
import { itemsOf } from "../../values/list.ts";
import type { MapValue } from "../../values/map.ts";
import type { NumberValue } from "../../values/number.ts";
import { valueInUnitsOf } from "../../values/units.ts";
import { FALSE, NULL, type Value, ValueKind } from "../../values/value.ts";
import { evaluate, holds } from "../expressions/expression.ts";
import { withoutSlash } from "../expressions/slash.ts";
import type { Frame } from "../frame.ts";
import { originOf } from "../lookup.ts";

export function chooseBranch({ clauses, otherwise }: IfRule, frame: Frame): Block | null {
  for (let i = 0; i < clauses.length; i++) {
    const value = evaluate(clauses[i].condition, frame, false);
    if (value !== FALSE && value !== NULL) return clauses[i].body;
  }
  return otherwise;
}

/** The turns of one run of a loop. */
export interface Turns {
  /** Sets the variables for the next turn. False if there is none. */
  next(frame: Frame): boolean;
}

/** Binds the loop's variables in the current block. */
export function turnsOf(rule: EachRule | ForRule | WhileRule, frame: Frame): Turns {
  if (rule.kind === Kind.EachRule) return new EachTurns(rule, frame);
  return rule.kind === Kind.ForRule ? new ForTurns(rule, frame) : new WhileTurns(rule.condition);
}

class EachTurns implements Turns {
  private index = 0;
  private readonly map: MapValue | null = null;
  private readonly items: readonly Value[] | null = null;
  private readonly count: number;
  private readonly slots: number[];

  constructor(
    private readonly rule: EachRule,
    frame: Frame,
  ) {
    const { variables, list } = rule;
    const value = evaluate(list, frame, false);
    if (value.kind === ValueKind.Map && variables.length === 2) this.count = (this.map = value).size;
    else this.count = (this.items = itemsOf(value)).length;
    const origin = frame.origins === null ? null : originOf(list, frame);
    this.slots = new Array<number>(variables.length);
    for (let i = 0; i < variables.length; i++) this.slots[i] = frame.bind(variables[i], NULL, origin);
  }

  next(frame: Frame): boolean {
    const index = this.index++;
    if (index === this.count) return false;
    const { map, items, slots } = this;
    const { variables, list } = this.rule;
    frame.run.budget.iterate(index + 1, list);
    const parts = items === null || slots.length === 1 ? null : itemsOf(items[index]);
    for (let i = 0; i < slots.length; i++) {
      let value: Value;
      if (map !== null) value = i === 0 ? map.keyAt(index) : map.valueAt(index);
      else value = parts === null ? items![index] : i < parts.length ? parts[i] : NULL;
      frame.rebind(variables[i], slots[i], withoutSlash(value, list, frame.run));
    }
    return true;
  }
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

class ForTurns implements Turns {
  private index = 0;
  private readonly units: NumberValue;
  private readonly first: number;
  private readonly step: number;
  private readonly count: number;
  private readonly slot: number;

  constructor(
    private readonly rule: ForRule,
    frame: Frame,
  ) {
    this.units = evaluate(rule.from, frame, false) as NumberValue;
    this.first = bound(this.units, null, rule.from);
    const distance = bound(evaluate(rule.to, frame, false), this.units, rule.to) - this.first;
    this.step = distance < 0 ? -1 : 1;
    this.count = Math.abs(distance) + (rule.inclusive ? 1 : 0);
    this.slot = frame.bind(rule.variable, NULL, frame.origins === null ? null : originOf(rule.from, frame));
  }

  next(frame: Frame): boolean {
    const index = this.index++;
    if (index >= this.count) return false;
    const { rule, first } = this;
    frame.run.budget.iterate(index + 1, rule.to);
    frame.rebind(rule.variable, this.slot, this.units.withValue(index === 0 ? first : first + index * this.step));
    return true;
  }
}

class WhileTurns implements Turns {
  private index = 0;
  constructor(private readonly condition: Expression) {}

  next(frame: Frame): boolean {
    const index = this.index++;
    if (!holds(this.condition, frame)) return false;
    frame.run.budget.iterate(index + 1, this.condition);
    return true;
  }
}
