// Function calls. A call site links itself to its callee on first use, and keeps a closure made for that callee.
import { Char } from "../../../source/characters.ts";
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
  if (node.namespace === null && isCalculation(node)) return calculationCall(node, scope.control());
  const args = new ArgumentList(node.arguments, scope);
  const { writtenName } = node;
  if (scope.isPlainCss || (writtenName.charCodeAt(0) === Char.Minus && writtenName.startsWith("--"))) {
    return cssCall(writtenName, args, node, scope.dialect);
  }
  return linkingCall(node, args, new Site(node, scope, ""), scope.dialect);
}

/** The arguments of a calculation have rules of their own, so they are prepared once it is known to be one. */
function calculationCall(node: Call, view: Scope): Evaluate {
  const site = new Site(node, view, "");
  return view.isPlainCss ? prepareCalculation(node, view) : linkingCall(node, null, site, view.dialect);
}

/** `args` is null for a call that is a calculation unless a Sass function has its name. */
function linkingCall(node: Call, args: ArgumentList | null, site: Site, dialect: Dialect): Evaluate {
  const isStable = node.namespace !== null || hasOnlyGlobalCallables(site.scope);
  const mayBeCalculation = args === null;
  let token: object | null = null;
  let callee: SassFunction | undefined;
  let linked: DirectCall | Evaluate | null = null;
  return (frame) => {
    if (frame.environment.token !== token) {
      let found = resolve(node, site.scope, frame);
      if (!mayBeCalculation) found ??= frame.run.library.globalFunction(node.name, dialect);
      if (linked === null || found !== callee) {
        if (found !== undefined)
          linked = link(found, (args ??= new ArgumentList(node.arguments, site.scope)), site, frame);
        else
          linked = mayBeCalculation
            ? prepareCalculation(node, site.scope)
            : cssCall(node.writtenName, args!, node, dialect);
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
  if (!(callee instanceof BuiltInFunction)) site.member = `${callee.name}()`;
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
