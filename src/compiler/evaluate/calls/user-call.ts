// Calls to functions and mixins that are written in Sass. Their arguments go straight into the callee's slots.
import { SassError } from "../../../source/diagnostic.ts";
import type { Dialect } from "../../dialect.ts";
import { type Call, type IncludeRule, Kind } from "../../parse/ast.ts";
import type { Value } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import { evaluate } from "../expressions/expression.ts";
import { Frame, type Origins, type Slots } from "../frame.ts";
import { originOf } from "../lookup.ts";
import { execute } from "../statements/statement.ts";
import { writtenArguments } from "./arguments.ts";
import type { Content, UserCallable } from "./callable.ts";
import { UserLink } from "./link.ts";
import { NO_NAMES, planBinding } from "./signature.ts";

/** Null if the arguments have to be bound afresh at each call. */
export function linkUser(callee: UserCallable, node: Call | IncludeRule, dialect: Dialect): UserLink | null {
  const { signature } = callee.routine;
  const { positional, named, rest } = node.args;
  if (rest !== null || signature.rest !== null) return null;
  if (named.length === 0)
    return signature.accepts(positional.length, NO_NAMES)
      ? new UserLink(callee, node, dialect, positional, null)
      : null;
  const targets = planBinding(signature, node.args);
  return targets === null ? null : new UserLink(callee, node, dialect, writtenArguments(node.args), targets);
}

export function argumentSlots({ routine, args, targets }: UserLink, frame: Frame): Slots {
  const slots: Slots = new Array(routine.layout.names.length);
  for (let i = 0; i < args.length; i++) slots[targets === null ? i : targets[i]] = evaluate(args[i], frame, true);
  return slots;
}

/** Gives the parameters that have no argument their defaults. */
function fillDefaults({ routine }: UserLink, frame: Frame): void {
  const { list } = routine.rule.parameters;
  const { slots, origins } = frame;
  for (let i = 0; i < list.length; i++) {
    if (slots[i] !== undefined) continue;
    const node = list[i].defaultValue!;
    // A default sees only the parameters before it.
    const mark = frame.shadowed;
    for (let later = i + 1; later < routine.signature.width; later++) {
      if (slots[later] === undefined || node.kind === Kind.Literal) continue;
      frame.shadow(later);
      slots[later] = undefined;
    }
    const value = evaluate(node, frame, true);
    if (origins !== null) origins[i] = originOf(node, frame);
    slots[i] = value;
    if (frame.shadowed !== mark) frame.leaveBlock(mark);
  }
}

/** Runs a Sass function on bound arguments, or gives the result that it had for the same ones before. */
export function runFunction(run: Evaluation, link: UserLink, slots: Slots): Value {
  const entry = link.memo?.entryFor(slots, link.routine.signature.width, run) ?? null;
  if (entry !== null && entry.result !== null) return entry.result;
  const result = execute(link.routine.rule.body, enterFunction(run, link, slots));
  if (result === undefined) throw missingReturn(link.callee);
  run.depth--;
  if (entry !== null) link.memo!.store(entry, result, run);
  return result;
}

function enterFunction(run: Evaluation, link: UserLink, slots: Slots): Frame {
  const { callee, routine, memo } = link;
  const frame = new Frame(run, callee.environment, routine.layout, slots, callee.scope);
  frame.memo = memo;
  if (memo === null) run.effects++;
  else memo.isInUse = true;
  run.enter(link, 1);
  if (link.args.length < routine.signature.width) fillDefaults(link, frame);
  return frame;
}

function missingReturn({ name, rule }: UserCallable): SassError {
  return new SassError(`${name}() ended without reaching a @return.`, rule);
}

/** The frame for a mixin's body. The caller runs that, and then takes the call off the Sass stack. */
export function enterMixin(
  run: Evaluation,
  link: UserLink,
  slots: Slots,
  origins: Origins,
  content: Content | null,
): Frame {
  const { callee, routine } = link;
  const frame = new Frame(run, callee.environment, routine.layout, slots, callee.scope);
  frame.origins = origins;
  frame.content = content;
  run.enter(link, 1);
  if (link.args.length < routine.signature.width) fillDefaults(link, frame);
  return frame;
}
