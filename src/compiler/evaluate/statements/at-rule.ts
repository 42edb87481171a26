// The at-rules and comments that reach the CSS, and `@at-root`.
import { type MediaQuery, parseMediaQueries } from "../../css/media-query.ts";
import { CssAtRule, CssComment, CssImport, CssSupports } from "../../css/tree.ts";
import type { AtRootRule, AtRule, Comment, CssImportRule, MediaRule, SupportsRule } from "../../parse/ast.ts";
import { parseAtRootQuery } from "../../parse/at-root-query.ts";
import { parseResult, prepareInterpolation, Purpose } from "../expressions/interpolation.ts";
import { prepareSupportsCondition } from "../expressions/supports.ts";
import { atRoot, type AtRootQuery } from "../output/at-root.ts";
import { expectOutsideProperty } from "../output/replay.ts";
import type { Execute, Scope } from "../scope.ts";
import { prepareScoped } from "./statement.ts";

export function prepareComment(node: Comment, scope: Scope): Execute {
  const text = prepareInterpolation(node.text, scope);
  const { gathersDeclarations } = scope.dialect;
  return (frame) => void frame.run.output.addComment(new CssComment(node, text(frame)), gathersDeclarations);
}

export function prepareCssImport(node: CssImportRule, scope: Scope): Execute {
  const url = prepareInterpolation(node.url, scope);
  const modifiers = node.modifiers && prepareInterpolation(node.modifiers, scope);
  return (frame) => void frame.run.output.addImport(new CssImport(node, url(frame), modifiers?.(frame) ?? null));
}

export function prepareMedia(node: MediaRule, scope: Scope): Execute {
  const query = prepareInterpolation(node.query, scope, Purpose.Name);
  const body = prepareScoped(node.body, scope.block());
  return (frame) => {
    const { output, mediaQueries } = frame.run;
    expectOutsideProperty(output, "@media", node);
    const text = query(frame);
    let queries: readonly MediaQuery[] | undefined = mediaQueries.get(text);
    if (queries === undefined) mediaQueries.set(text, (queries = parseResult(node.query, text, parseMediaQueries)));
    output.mediaRule(node, queries, body, frame);
    return undefined;
  };
}

export function prepareSupports(node: SupportsRule, scope: Scope): Execute {
  const condition = prepareSupportsCondition(node.condition, scope);
  const body = prepareScoped(node.body, scope.block());
  return (frame) => {
    const { output } = frame.run;
    expectOutsideProperty(output, "@supports", node);
    output.supportsRule(new CssSupports(node, condition(frame)), body, frame);
    return undefined;
  };
}

export function prepareAtRule(node: AtRule, scope: Scope): Execute {
  const name = prepareInterpolation(node.name, scope);
  const value = node.value && prepareInterpolation(node.value, scope, Purpose.Name);
  const body = node.body && prepareScoped(node.body, scope.block());
  const { gathersDeclarations } = scope.dialect;
  return (frame) => {
    const { output } = frame.run;
    expectOutsideProperty(output, "An at-rule", node);
    const rule = new CssAtRule(node, name(frame), value?.(frame).trim() ?? null, body !== null);
    if (body === null) output.addLeaf(rule, gathersDeclarations);
    else output.atRule(rule, body, frame);
    return undefined;
  };
}

const WITHOUT_RULES: AtRootQuery = { includes: false, names: new Set(["rule"]) };

export function prepareAtRoot(node: AtRootRule, scope: Scope): Execute {
  const text = node.query && prepareInterpolation(node.query, scope, Purpose.Name);
  const body = prepareScoped(node.body, scope.block());
  return (frame) => {
    const query = text === null ? WITHOUT_RULES : parseResult(node.query!, text(frame), parseAtRootQuery);
    atRoot(frame.run.output, query, body, frame);
    return undefined;
  };
}
