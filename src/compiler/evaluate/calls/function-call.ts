// Function calls. A call site links itself to its callee on first use, and keeps a closure made for that callee.
import { locate } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { BuiltInFunction } from "../../builtins/define.ts";
import type { Dialect } from "../../dialect.ts";
import type { Call, InterpolatedCall } from "../../parse/ast.ts";
import { bounded } from "../../values/format.ts";
import { unquoted } from "../../values/string.ts";
import { Site } from "../evaluation.ts";
import { isCalculation, prepareCalculation } from "../expressions/calculation.ts";
import { cssAt, type EvaluateText, prepareInterpolation } from "../expressions/interpolation.ts";
import { findFunction, hasOnlyGlobalCallables, undefinedMember } from "../lookup.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";
import { ArgumentList } from "./arguments.ts";
import { linkBuiltIn } from "./built-in-call.ts";
import { type SassFunction, UserCallable } from "./callable.ts";
import { DirectCall, invokeFunction, namedArgumentsInCss, runFunction } from "./invoke.ts";

export function prepareCall(node: Call, scope: Scope): Evaluate {
  // Slots are known only while the scope is being prepared, so the arguments are prepared now, in each form that the
  // call could take.
  const mayBeCalculation = node.namespace === null && isCalculation(node);
  const calculation = mayBeCalculation ? prepareCalculation(node, scope) : null;
  if (scope.isPlainCss || node.writtenName.startsWith("--")) {
    return calculation ?? cssCall(node.writtenName, new ArgumentList(node.arguments, scope), node, scope.dialect);
  }
  const args = new ArgumentList(node.arguments, scope);
  const site = new Site(node, scope, "");
  const { dialect } = scope;
  const isStable = node.namespace !== null || hasOnlyGlobalCallables(scope);
  let token: object | null = null;
  let callee: SassFunction | undefined;
  let linked: DirectCall | Evaluate | null = null;
  return (frame) => {
    if (frame.environment.token !== token) {
      const found =
        resolve(node, scope, frame) ??
        (mayBeCalculation ? undefined : frame.run.library.globalFunction(node.name, dialect));
      if (linked === null || found !== callee) {
        linked =
          found === undefined
            ? (calculation ?? cssCall(node.writtenName, args, node, dialect))
            : link(found, args, site, frame);
        callee = found;
      }
      if (isStable) token = frame.environment.token;
    }
    return typeof linked === "function" ? linked(frame) : runFunction(frame.run, linked!, linked!.slots(frame));
  };
}

/** The Sass function that `node` calls, if there is one. */
function resolve(node: Call, scope: Scope, frame: Frame): SassFunction | undefined {
  let found: SassFunction | undefined;
  try {
    found = findFunction(node.name, node.namespace, scope, frame);
  } catch (error) {
    throw locate(error, node);
  }
  if (found instanceof UserCallable) found.memo?.noteCaller(frame.memo);
  if (found === undefined && node.namespace !== null) throw undefinedMember("functions", node, scope, frame);
  return found;
}

function link(callee: SassFunction, args: ArgumentList, site: Site, frame: Frame): DirectCall | Evaluate {
  site.member = `${callee.name}()`;
  let direct: DirectCall | Evaluate | null = null;
  if (callee instanceof UserCallable) direct = DirectCall.plan(callee, args, site);
  else if (callee instanceof BuiltInFunction) direct = linkBuiltIn(callee, args, site, frame.run.library);
  return direct ?? ((frame) => invokeFunction(callee, args.evaluate(frame), site, frame));
}

export function prepareInterpolatedCall(node: InterpolatedCall, scope: Scope): Evaluate {
  return cssCall(prepareInterpolation(node.name, scope), new ArgumentList(node.arguments, scope), node, scope.dialect);
}

/** A function that Sass does not know, which is printed with its arguments as they are. */
function cssCall(name: string | EvaluateText, args: ArgumentList, span: Span, dialect: Dialect): Evaluate {
  const { positional, named, rest, keywordRest } = args.node;
  const nodes = rest === null ? positional : [...positional, rest];
  const values = args.asWritten();
  return (frame) => {
    const callee = typeof name === "string" ? name : name(frame);
    if (named.length > 0 || keywordRest !== null) throw locate(namedArgumentsInCss(callee), span);
    const format = frame.run.formatIn(dialect);
    let text = callee + "(";
    for (let i = 0; i < values.length; i++) text += (i === 0 ? "" : ", ") + cssAt(values[i](frame), nodes[i], format);
    return unquoted(bounded(text + ")", format, span));
  };
}
