// Runs a callable whose arguments are ready.
import { locate, SassError, ScriptError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { roundingColors } from "../../builtins/color/rounding.ts";
import { BuiltInFunction, type Overload } from "../../builtins/define.ts";
import { removedFunctionHint } from "../../dialect.ts";
import type { HostFunction } from "../../host.ts";
import { toCss, type ValueFormat } from "../../values/serialize.ts";
import { unquoted } from "../../values/string.ts";
import type { Value } from "../../values/value.ts";
import type { Evaluation, Site } from "../evaluation.ts";
import { prepareStored, withoutSlash } from "../expressions/slash.ts";
import type { Library } from "../library.ts";
import { originOf } from "../lookup.ts";
import { type Evaluate, Frame, type Slots } from "../scope.ts";
import type { ArgumentList, ArgumentValues } from "./arguments.ts";
import {
  type Content,
  CssFunction,
  type Routine,
  type SassFunction,
  type SassMixin,
  UserCallable,
} from "./callable.ts";
import { NO_KEY } from "./memo.ts";
import { bind, expectKeywordsRead, namesOf, planBinding, Signature } from "./signature.ts";

export type Origins = (Span | undefined)[] | null;

/** Gives the parameters that have no argument their defaults. */
export function fillDefaults(routine: Routine, frame: Frame): void {
  const { defaults, firstSlot } = routine;
  const { slots, origins } = frame;
  for (let i = 0; i < defaults.length; i++) {
    if (slots[firstSlot + i] !== undefined) continue;
    slots[firstSlot + i] = defaults[i]!(frame);
    if (origins !== null)
      origins[firstSlot + i] = originOf(routine.parameters.list[i].defaultValue!, routine.scope, frame);
  }
}

/** A call of a function or mixin that is written in Sass. */
export interface UserCall {
  readonly callee: UserCallable;
  readonly routine: Routine;
  readonly site: Site;
}

/**
 * A call whose arguments go straight into slots. It is data rather than a closure, so that each Sass call takes one
 * JavaScript frame fewer, and more of them fit on the stack.
 */
export class DirectCall implements UserCall {
  private constructor(
    readonly callee: UserCallable,
    readonly routine: Routine,
    readonly site: Site,
    private readonly values: readonly Evaluate[],
    private readonly targets: readonly number[],
  ) {}

  /** Null if the arguments have to be bound afresh at each call. */
  static plan(callee: UserCallable, { node, values }: ArgumentList, site: Site): DirectCall | null {
    const routine = callee.definition.routine();
    const targets = planBinding(routine.signature, node);
    return targets === null ? null : new DirectCall(callee, routine, site, values, targets);
  }

  slots(frame: Frame): Slots {
    const { values, targets } = this;
    const slots: Slots = new Array(this.routine.scope.layout.size);
    for (let i = 0; i < values.length; i++) slots[targets[i]] = values[i](frame);
    return slots;
  }
}

/** Runs a Sass function on bound arguments, or gives the result that it had for the same ones before. */
export function runFunction(run: Evaluation, call: UserCall, slots: Slots): Value {
  const { memo } = call.callee;
  const key = memo === null || run.inSupportsDeclaration ? NO_KEY : memo.keyFor(slots, call.routine.signature.width);
  let given: Slots | null = null;
  if (key !== NO_KEY) {
    const known = memo!.find(key, slots, run);
    if (known !== undefined) return known;
    given = slots.slice(0, call.routine.signature.width);
  }

  const { effects, warnings } = run;
  const result = call.routine.body(enterFunction(run, call, slots));
  if (result === undefined) throw missingReturn(call.callee);
  run.depth--;
  if (given !== null && run.effects === effects)
    memo!.store(key, given, result, run.warnings === warnings ? null : run.token);
  return result;
}

function enterFunction(run: Evaluation, { callee, routine, site }: UserCall, slots: Slots): Frame {
  const { memo } = callee;
  const frame = new Frame(run, callee.environment, slots, callee.outer);
  frame.memo = memo;
  if (memo === null) run.effects++;
  else memo.isInUse = true;
  run.enter(site, 1);
  fillDefaults(routine, frame);
  return frame;
}

function missingReturn({ name, definition }: UserCallable): SassError {
  return new SassError(`${name}() ended without reaching a @return.`, definition.rule);
}

/** The frame for a mixin's body. The caller runs that, and then takes the call off the Sass stack. */
export function enterMixin(
  run: Evaluation,
  { callee, routine, site }: UserCall,
  slots: Slots,
  origins: Origins,
  content: Content | null,
): Frame {
  const frame = new Frame(run, callee.environment, slots, callee.outer);
  frame.origins = origins;
  frame.content = content;
  run.enter(site, 1);
  fillDefaults(routine, frame);
  return frame;
}

/** Binds arguments for Sass code. A mistake is reported from inside the callee, whose name then shows on the stack. */
export function bindRoutine(run: Evaluation, routine: Routine, args: ArgumentValues, site: Site, size: number): Slots {
  run.stack[run.depth++] = site;
  const slots = bind(routine.signature, args, site.span, size);
  run.depth--;
  return slots;
}

export function expectRestRead(run: Evaluation, signature: Signature, rest: Value | undefined, site: Site): void {
  run.stack[run.depth++] = site;
  expectKeywordsRead(signature, rest, site.span);
  run.depth--;
}

/** Calls any function with any arguments. Call sites come here only when they have no quicker way. */
export function invokeFunction(callee: SassFunction, args: ArgumentValues, site: Site, caller: Frame): Value {
  const { run } = caller;
  if (callee instanceof BuiltInFunction) return invokeBuiltIn(callee, args, site, caller);
  if (callee instanceof CssFunction) return cssCall(callee.name, args, site.span, run.formatIn(site.scope.dialect));
  if (!(callee instanceof UserCallable)) return invokeHostFunction(callee, args, site, caller);

  const routine = callee.definition.routine();
  const { signature } = routine;
  const slots = bindRoutine(run, routine, args, site, routine.scope.layout.size);
  const rest = slots[signature.names.length];
  callee.memo?.noteCaller(caller.memo);
  const result = runFunction(run, { callee, routine, site }, slots);
  if (signature.rest !== null) expectRestRead(run, signature, rest, site);
  return result;
}

export function expectContentAccepted(callee: SassMixin, content: Content | null, span: Span): void {
  if (content === null || acceptsContent(callee)) return;
  throw new SassError(`The mixin ${callee.name} takes no content block.`, span, {
    hint: "A mixin takes one if its body has a @content rule.",
  });
}

export function acceptsContent(callee: SassMixin): boolean {
  return callee instanceof UserCallable ? callee.definition.rule.hasContent : callee.acceptsContent;
}

export function invokeMixin(
  callee: SassMixin,
  args: ArgumentValues,
  origins: Origins,
  content: Content | null,
  site: Site,
  caller: Frame,
): void {
  const { run } = caller;
  if (!(callee instanceof UserCallable)) {
    run.content = content;
    invokeBuiltIn(callee.implementation, args, site, caller);
    return;
  }
  const routine = callee.definition.routine();
  const { signature } = routine;
  const slots = bindRoutine(run, routine, args, site, routine.scope.layout.size);
  const rest = slots[signature.names.length];
  if (origins !== null && signature.rest !== null) origins[signature.names.length] = site.span;
  routine.body(enterMixin(run, { callee, routine, site }, slots, origins, content));
  run.depth--;
  if (signature.rest !== null) expectRestRead(run, signature, rest, site);
}

/** The first overload that accepts the arguments, or else the nearest in length, to report the mistake against. */
export function chooseOverload(
  callee: BuiltInFunction,
  positional: number,
  named: readonly string[],
  library: Library,
): Overload {
  const { overloads } = callee;
  let nearest = overloads[0];
  if (overloads.length === 1) return nearest;
  for (const overload of overloads) {
    if (library.signatureOf(callee, overload).accepts(positional, named)) return overload;
    if (distance(overload, positional) < distance(nearest, positional)) nearest = overload;
  }
  return nearest;
}

/** Of two overloads that are equally far from a call, the longer is the nearer. */
function distance({ parameters }: Overload, positional: number): number {
  return Math.abs(parameters.length - positional - 0.25);
}

export function warnOfGlobalName({ name, replacement }: BuiltInFunction, span: Span, run: Evaluation): void {
  if (replacement === null) return;
  const module = replacement.slice(0, replacement.indexOf("."));
  const advice = (): string =>
    `The global ${name}() is deprecated. Add \`@use "sass:${module}"\` and call ${replacement}().`;
  run.deprecateAt("global-builtin", advice, span);
}

/** What a built-in does in the dialect of the call. */
export function bodyAt({ dialect }: Site, overload: Overload): Overload["run"] {
  return dialect.roundsColors ? roundingColors(overload) : overload.run;
}

function invokeBuiltIn(callee: BuiltInFunction, args: ArgumentValues, site: Site, caller: Frame): Value {
  const { run } = caller;
  const overload = chooseOverload(callee, args.positional.length, namesOf(args.named), run.library);
  const signature = run.library.signatureOf(callee, overload);
  const values = bind(signature, args, site.span, signature.width) as Value[];
  const { parameters } = overload;
  for (let i = 0; i < parameters.length; i++) values[i] ??= parameters[i].defaultValue!;

  warnOfGlobalName(callee, site.span, run);
  run.site = site;
  run.caller = caller;
  let result: Value;
  try {
    result = bodyAt(site, overload)(run, ...values);
  } catch (error) {
    throw locate(error, site.span);
  }
  if (signature.rest !== null) expectKeywordsRead(signature, values[parameters.length], site.span);
  return withoutSlash(result, site.span, run);
}

function invokeHostFunction(callee: HostFunction, args: ArgumentValues, site: Site, caller: Frame): Value {
  const { run } = caller;
  const { list } = callee.parameters;
  const signature = Signature.declared(`${callee.name}()`, callee.parameters);
  const values = bind(signature, args, site.span, signature.width) as Value[];
  for (let i = 0; i < list.length; i++) values[i] ??= prepareStored(list[i].defaultValue!, site.scope)(caller);

  run.noteUnrepeatable();
  run.site = site;
  let result: Value;
  try {
    result = callee.run(values, run);
  } catch (error) {
    throw locate(error, site.span);
  }
  if (signature.rest !== null) expectKeywordsRead(signature, values[list.length], site.span);
  return withoutSlash(result, site.span, run);
}

export function namedArgumentsInCss(name: string): ScriptError {
  return new ScriptError(`${name}() is not a Sass function, and a CSS function takes no named arguments.`, {
    hint: removedFunctionHint(name),
  });
}

function cssCall(name: string, { positional, named }: ArgumentValues, span: Span, format: ValueFormat): Value {
  try {
    if (named.size > 0) throw namedArgumentsInCss(name);
    return unquoted(`${name}(${positional.map((value) => toCss(value, format)).join(", ")})`);
  } catch (error) {
    throw locate(error, span);
  }
}
