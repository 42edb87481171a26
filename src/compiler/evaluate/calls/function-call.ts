// Function calls. A call site links itself to its callee on first use.
import { Char } from "../../../source/characters.ts";
import { locate } from "../../../source/diagnostic.ts";
import { BuiltInFunction } from "../../builtins/define.ts";
import type { Call, InterpolatedCall } from "../../parse/ast.ts";
import { bounded } from "../../values/format.ts";
import { StringValue } from "../../values/string.ts";
import type { Value } from "../../values/value.ts";
import { evaluateCalculation, isCalculation } from "../expressions/calculation.ts";
import { evaluate } from "../expressions/expression.ts";
import { cssAt } from "../expressions/interpolation.ts";
import { type Frame, Owner } from "../frame.ts";
import { globalFunction } from "../library.ts";
import { findFunction, undefinedMember } from "../lookup.ts";
import { evaluateArguments } from "./arguments.ts";
import { linkBuiltIn } from "./built-in-call.ts";
import { type SassFunction, UserCallable } from "./callable.ts";
import { invokeFunction, namedArgumentsInCss } from "./invoke.ts";
import { type CssLink, type FunctionLink, type GeneralLink, Route } from "./link.ts";
import { linkUser } from "./user-call.ts";

const CSS: CssLink = { route: Route.Css, callee: undefined };
const CALCULATION: CssLink = { route: Route.Calculation, callee: undefined };

/** Finds what `node` calls now. The link holds for as long as the environment's token stays the same. */
export function linkCall(node: Call, frame: Frame): FunctionLink {
  const { name, namespace, writtenName } = node;
  const { environment, layout } = frame;
  const isCss =
    layout.owner === Owner.PlainCssFile ||
    (writtenName.charCodeAt(0) === Char.Minus && writtenName.charCodeAt(1) === Char.Minus);
  let callee: SassFunction | undefined;
  try {
    if (!isCss)
      callee =
        namespace === null ? findFunction(name, frame) : environment.module(namespace).members.functions.get(name);
  } catch (error) {
    throw locate(error, node);
  }

  let link = node.link;
  if (callee === undefined) {
    if (namespace !== null && !isCss) throw undefinedMember("functions", node, frame);
    if (link === CALCULATION || (namespace === null && isCalculation(node))) link = CALCULATION;
    else if (isCss || (callee = globalFunction(name, layout.dialect, frame.run.host)) === undefined) link = CSS;
  }
  // A function that a later compilation takes over has a new memo.
  if (link === null || link.callee !== callee || (link.route === Route.User && link.memo !== link.callee.memo))
    link = linkTo(callee!, node, frame);
  if (link.route === Route.User) link.memo?.noteCaller(frame.memo);
  node.token = frame.scope === null ? environment.token : null;
  return (node.link = link);
}

function linkTo(callee: SassFunction, node: Call, { layout: { dialect } }: Frame): FunctionLink {
  const isBuiltIn = callee instanceof BuiltInFunction;
  let link: FunctionLink | null = null;
  if (isBuiltIn) link = linkBuiltIn(callee, node, dialect);
  else if (callee instanceof UserCallable) link = linkUser(callee, node, dialect);
  return link ?? { route: Route.General, callee, span: node, member: isBuiltIn ? "" : `${callee.name}()`, dialect };
}

export function callOther(link: GeneralLink<SassFunction> | CssLink, node: Call, frame: Frame): Value {
  if (link.route === Route.General)
    return invokeFunction(link.callee, evaluateArguments(node.args, frame), link, frame);
  return link.route === Route.Css ? cssCall(node.writtenName, node, frame) : evaluateCalculation(node, frame);
}

/** A function that Sass does not know, which is printed with its arguments as they are. */
export function cssCall(name: string, node: Call | InterpolatedCall, frame: Frame): Value {
  const { positional, named, rest, keywordRest } = node.args;
  if (named.length > 0 || keywordRest !== null) throw locate(namedArgumentsInCss(name), node);
  const args = rest === null ? positional : [...positional, rest];
  let text = name + "(";
  for (let i = 0; i < args.length; i++) {
    if (i > 0) text += ", ";
    text += cssAt(evaluate(args[i], frame, false), args[i], frame);
  }
  return new StringValue(bounded(text + ")", frame.run.formatIn(frame.layout.dialect), node), false);
}
