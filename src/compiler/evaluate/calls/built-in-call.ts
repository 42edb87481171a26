// Direct calls to built-ins: the overload is chosen and the arguments are put in order once, at link time.
import { locate } from "../../../source/diagnostic.ts";
import type { BuiltInFunction, Overload } from "../../builtins/define.ts";
import type { Dialect } from "../../dialect.ts";
import { type Call, type Expression, Literal } from "../../parse/ast.ts";
import { ListValue, Separator } from "../../values/list.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import { evaluate } from "../expressions/expression.ts";
import { withoutSlash } from "../expressions/slash.ts";
import type { Frame } from "../frame.ts";
import { signatureOf } from "../library.ts";
import { ReflectiveFunction } from "../reflection/define.ts";
import { writtenArguments } from "./arguments.ts";
import { bodyIn, chooseOverload, warnOfGlobalName } from "./invoke.ts";
import { BuiltInLink } from "./link.ts";
import { NO_NAMED, NO_NAMES, planBinding } from "./signature.ts";

/** Null if the call has to go the general way. */
export function linkBuiltIn(callee: BuiltInFunction, node: Call, dialect: Dialect): BuiltInLink | null {
  const { positional, named, rest } = node.args;
  if (rest !== null || callee instanceof ReflectiveFunction) return null;
  let overload = callee.overloads[0];
  let args: readonly Expression[] | null = positional;
  if (named.length > 0 || positional.length !== overload.parameters.length) {
    overload = chooseOverload(callee, positional.length, named.length === 0 ? NO_NAMES : named.map(({ name }) => name));
    args = inParameterOrder(callee, overload, node);
    if (args === null) return null;
  }
  const restStart = overload.rest === null ? -1 : overload.parameters.length;
  return new BuiltInLink(callee, node, dialect, bodyIn(dialect, overload), args, restStart);
}

function inParameterOrder(callee: BuiltInFunction, overload: Overload, node: Call): readonly Expression[] | null {
  const { parameters, rest } = overload;
  const { positional, named } = node.args;
  const hasAll = rest === null ? positional.length === parameters.length : positional.length >= parameters.length;
  if (hasAll && named.length === 0) return positional;

  const targets = planBinding(signatureOf(callee, overload), node.args);
  // Arguments run in the order in which they are written.
  if (targets === null || targets.some((target, i) => i > 0 && target < targets[i - 1])) return null;
  const written = writtenArguments(node.args);
  const { file, start, end } = node;
  return parameters.map(({ defaultValue }, i) =>
    targets.includes(i) ? written[targets.indexOf(i)] : new Literal(file, start, end, defaultValue!),
  );
}

export function callBuiltIn(link: BuiltInLink, frame: Frame): Value {
  const { run } = frame;
  const { args, body } = link;
  if (link.callee.replacement !== null) {
    if (link.warnedIn === run.token) run.warnings++;
    else warnOfGlobalName(link.callee, link.span, run);
    link.warnedIn = run.token;
  }
  const count = args.length;
  if (count === 0 || count > 4 || link.restStart >= 0) return callWithArray(link, frame);

  // Up to four arguments go in registers. A body ignores those beyond its parameters.
  const a = evaluate(args[0], frame, true);
  const b = count > 1 ? evaluate(args[1], frame, true) : a;
  const c = count > 2 ? evaluate(args[2], frame, true) : a;
  const d = count > 3 ? evaluate(args[3], frame, true) : a;
  run.site = link;
  let result: Value;
  try {
    result = body(run, a, b, c, d);
  } catch (error) {
    throw locate(error, link.span);
  }
  return result.kind === ValueKind.Number && result.slash !== null ? withoutSlash(result, link.span, run) : result;
}

/** With no named arguments there is nothing whose reading could matter. */
const NO_KEYWORDS = { values: NO_NAMED, wereRead: true };

function callWithArray(link: BuiltInLink, frame: Frame): Value {
  const { run } = frame;
  const { args, restStart } = link;
  const count = restStart < 0 ? args.length : restStart;
  const values = new Array<Value>(restStart < 0 ? count : count + 1);
  for (let i = 0; i < count; i++) values[i] = evaluate(args[i], frame, true);
  if (restStart >= 0) {
    const rest = new Array<Value>(args.length - count);
    for (let i = 0; i < rest.length; i++) rest[i] = evaluate(args[count + i], frame, true);
    values[count] = new ListValue(rest, Separator.Comma, false, NO_KEYWORDS);
  }
  run.site = link;
  try {
    return withoutSlash(link.body(run, ...values), link.span, run);
  } catch (error) {
    throw locate(error, link.span);
  }
}
