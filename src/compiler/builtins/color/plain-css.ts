// Calls that only the browser can evaluate, which pass through as CSS.
import { type StringValue, unquoted } from "../../values/string.ts";
import { toCss } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { CallContext } from "../define.ts";

const SUBSTITUTION = /^(?:var|attr|if)\(/i;
const LATE_NUMBER = /^(?:var|attr|if|env|calc|clamp|min|max)\(/i;

/** Whether the browser may replace `value` with any number of arguments. */
export function isSubstitution(value: Value): boolean {
  return value.kind === ValueKind.String && !value.quoted && SUBSTITUTION.test(value.text);
}

/** Whether `value` may be a number that only the browser knows. */
export function isLateNumber(value: Value): boolean {
  if (value.kind === ValueKind.String) return !value.quoted && LATE_NUMBER.test(value.text);
  return value.kind === ValueKind.Calculation;
}

export function cssCall({ format }: CallContext, name: string, args: readonly Value[]): StringValue {
  return unquoted(`${name}(${args.map((argument) => toCss(argument, format)).join(", ")})`);
}

/** Whether a call with this argument means the CSS filter function of the same name. */
export function isFilterAmount(value: Value): boolean {
  return value.kind === ValueKind.Number || isLateNumber(value);
}

/** A CSS filter that was written with the module's namespace. */
export function namespacedFilter(context: CallContext, name: string, args: readonly Value[]): StringValue {
  const call = cssCall(context, name, args);
  context.deprecate(
    "color-module-compat",
    () => `color.${name}() is for colors. For the CSS filter, write ${call.text}.`,
  );
  return call;
}

/** For a global name that is deprecated only when it does not mean a CSS filter. */
export function warnGlobalName(context: CallContext, name: string, member: string): void {
  context.deprecate(
    "global-builtin",
    () => `The global ${name}() is deprecated. Use color.${member}() from sass:color.`,
  );
}
