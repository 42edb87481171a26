// Direct calls to built-ins: the overload is chosen and the arguments are put in order once, at link time.
import { locate } from "../../../source/diagnostic.ts";
import type { BuiltInFunction, Overload } from "../../builtins/define.ts";
import { ListValue, Separator } from "../../values/list.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Site } from "../evaluation.ts";
import { constant, evaluateAll } from "../expressions/expression.ts";
import { withoutSlash } from "../expressions/slash.ts";
import type { Library } from "../library.ts";
import { ReflectiveFunction } from "../reflection/define.ts";
import type { Evaluate } from "../scope.ts";
import type { ArgumentList } from "./arguments.ts";
import { bodyAt, chooseOverload, warnOfGlobalName } from "./invoke.ts";
import { NO_NAMED, NO_NAMES, planBinding, type Signature } from "./signature.ts";

/** Null if the call has to go the general way. */
export function linkBuiltIn(
  callee: BuiltInFunction,
  args: ArgumentList,
  site: Site,
  library: Library,
): Evaluate | null {
  const { positional, named, rest } = args.node;
  if (rest !== null || callee instanceof ReflectiveFunction) return null;
  const names = named.length === 0 ? NO_NAMES : named.map(({ name }) => name);
  const overload = chooseOverload(callee, positional.length, names, library);
  const isExact = overload.rest === null && names.length === 0 && positional.length === overload.parameters.length;
  const ordered = isExact ? args.values : inParameterOrder(library.signatureOf(callee, overload), overload, args);
  if (ordered === null) return null;
  const call = directCall(bodyAt(site, overload), ordered, site);
  return callee.replacement === null ? call : warningOnce(callee, call, site);
}

function inParameterOrder(
  signature: Signature,
  overload: Overload,
  { node, values }: ArgumentList,
): readonly Evaluate[] | null {
  const { parameters } = overload;
  if (overload.rest !== null) {
    if (node.named.length > 0 || values.length < parameters.length) return null;
    return [...values.slice(0, parameters.length), restList(values.slice(parameters.length))];
  }

  const targets = planBinding(signature, node);
  // Arguments run in the order in which they are written.
  if (targets === null || targets.some((target, i) => i > 0 && target < targets[i - 1])) return null;
  return parameters.map(({ defaultValue }, i) => values[targets.indexOf(i)] ?? constant(defaultValue!));
}

/** With no named arguments there is nothing whose reading could matter. */
const NO_KEYWORDS = { values: NO_NAMED, wereRead: true };

function restList(items: readonly Evaluate[]): Evaluate {
  if (items.length === 0) return constant(new ListValue([], Separator.Comma, false, NO_KEYWORDS));
  return (frame) => new ListValue(evaluateAll(items, frame), Separator.Comma, false, NO_KEYWORDS);
}

function warningOnce(callee: BuiltInFunction, call: Evaluate, site: Site): Evaluate {
  let warnedIn: object | null = null;
  return (frame) => {
    if (frame.run.token !== warnedIn) {
      warnOfGlobalName(callee, site.span, frame.run);
      warnedIn = frame.run.token;
    } else frame.run.warnings++;
    return call(frame);
  };
}

function directCall(body: Overload["run"], args: readonly Evaluate[], site: Site): Evaluate {
  const { span } = site;
  if (args.length === 0 || args.length > 4) {
    return (frame) => {
      const values = evaluateAll(args, frame);
      frame.run.site = site;
      try {
        return withoutSlash(body(frame.run, ...values), span, frame.run);
      } catch (error) {
        throw locate(error, span);
      }
    };
  }
  // Up to four arguments go in registers. A body ignores those beyond its parameters.
  const first = args[0];
  const second = args.length > 1 ? args[1] : null;
  const third = args.length > 2 ? args[2] : null;
  const fourth = args.length > 3 ? args[3] : null;
  return (frame) => {
    const { run } = frame;
    const a = first(frame);
    const b = second === null ? a : second(frame);
    const c = third === null ? a : third(frame);
    const d = fourth === null ? a : fourth(frame);
    run.site = site;
    let result: Value;
    try {
      result = body(run, a, b, c, d);
    } catch (error) {
      throw locate(error, span);
    }
    return result.kind === ValueKind.Number ? withoutSlash(result, span, run) : result;
  };
}
