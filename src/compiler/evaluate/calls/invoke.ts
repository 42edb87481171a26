// The general way to run any callable, with arguments that are bound afresh.
import { NONE } from "../../../source/arrays.ts";
import { locate, SassError, ScriptError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { roundingColors } from "../../builtins/color/rounding.ts";
import { BuiltInFunction, type Overload } from "../../builtins/define.ts";
import { type Dialect, removedFunctionHint } from "../../dialect.ts";

import type { HostFunction } from "../../host.ts";
import { toCss, type ValueFormat } from "../../values/serialize.ts";
import { unquoted } from "../../values/string.ts";
import type { Value } from "../../values/value.ts";
import type { Evaluation, Site } from "../evaluation.ts";
import { evaluate } from "../expressions/expression.ts";
import { withoutSlash } from "../expressions/slash.ts";
import { Frame, Layout, type Origins, type Slots } from "../frame.ts";
import { signatureOf } from "../library.ts";

import { Scope } from "../scope.ts";
import { execute } from "../statements/statement.ts";
import type { ArgumentValues } from "./arguments.ts";
import { type Content, CssFunction, type SassFunction, type SassMixin, UserCallable } from "./callable.ts";
import { UserLink } from "./link.ts";

import { bind, expectKeywordsRead, namesOf, Signature } from "./signature.ts";
import { enterMixin, runFunction } from "./user-call.ts";

/** Binds arguments for Sass code. A mistake is reported from inside the callee, whose name then shows on the stack. */
export function bindInside(
  run: Evaluation,
  signature: Signature,
  args: ArgumentValues,
  site: Site,
  size: number,
): Slots {
  run.stack[run.depth++] = site;
  const slots = bind(signature, args, site.span, size);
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
  if (callee instanceof CssFunction) return cssCall(callee.name, args, site.span, run.formatIn(site.dialect));
  if (!(callee instanceof UserCallable)) return invokeHostFunction(callee, args, site, caller);

  const link = new UserLink(callee, site.span, site.dialect, NONE, null);
  const { signature, layout } = link.routine;
  const slots = bindInside(run, signature, args, site, layout.names.length);
  const rest = slots[signature.names.length];
  link.memo?.noteCaller(caller.memo);
  const result = runFunction(run, link, slots);
  if (signature.rest !== null) expectRestRead(run, signature, rest, site);
  return result;
}

export function expectContentAccepted(callee: SassMixin, span: Span): void {
  if (acceptsContent(callee)) return;
  throw new SassError(`The mixin ${callee.name} takes no content block.`, span, {
    hint: "A mixin takes one if its body has a @content rule.",
  });
}

export function acceptsContent(callee: SassMixin): boolean {
  return callee instanceof UserCallable ? callee.rule.hasContent : callee.acceptsContent;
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
  const link = new UserLink(callee, site.span, site.dialect, NONE, null);
  const { signature, layout } = link.routine;
  const slots = bindInside(run, signature, args, site, layout.names.length);
  const rest = slots[signature.names.length];
  if (origins !== null && signature.rest !== null) origins[signature.names.length] = site.span;
  execute(callee.rule.body, enterMixin(run, link, slots, origins, content));
  run.depth--;
  if (signature.rest !== null) expectRestRead(run, signature, rest, site);
}

/** The first overload that accepts the arguments, or else the nearest in length, to report the mistake against. */
export function chooseOverload(callee: BuiltInFunction, positional: number, named: readonly string[]): Overload {
  const { overloads } = callee;
  let nearest = overloads[0];
  if (overloads.length === 1) return nearest;
  for (const overload of overloads) {
    if (signatureOf(callee, overload).accepts(positional, named)) return overload;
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
export function bodyIn(dialect: Dialect, overload: Overload): Overload["run"] {
  return dialect.roundsColors ? roundingColors(overload) : overload.run;
}

function invokeBuiltIn(callee: BuiltInFunction, args: ArgumentValues, site: Site, caller: Frame): Value {
  const { run } = caller;
  const overload = chooseOverload(callee, args.positional.length, namesOf(args.named));
  const signature = signatureOf(callee, overload);
  const values = bind(signature, args, site.span, signature.width) as Value[];
  const { parameters } = overload;
  for (let i = 0; i < parameters.length; i++) values[i] ??= parameters[i].defaultValue!;

  warnOfGlobalName(callee, site.span, run);
  run.site = site;
  run.caller = caller;
  let result: Value;
  try {
    result = bodyIn(site.dialect, overload)(run, ...values);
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
  for (let i = 0; i < list.length; i++) values[i] ??= evaluate(list[i].defaultValue!, viewOf(caller), true);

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

/** A frame that sees the same variables, for code that is not part of the frame's own, and so has no slots there. */
function viewOf({ run, environment, layout, slots, scope }: Frame): Frame {
  const view = new Scope(scope);
  slots.forEach((value, slot) => value && view.variables.set(layout.names[slot], { value, origin: null }));
  return new Frame(run, environment, new Layout(layout.owner, layout.dialect, []), [], view);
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
