// The at-rules and comments that reach the CSS, and `@at-root`.
import { type MediaQuery, parseMediaQueries } from "../../css/media-query.ts";
import { CssAtRule, CssComment, CssImport, CssSupports } from "../../css/tree.ts";
import type { AtRootRule, AtRule, Block, Comment, CssImportRule, MediaRule, SupportsRule } from "../../parse/ast.ts";
import { parseAtRootQuery } from "../../parse/at-root-query.ts";
import { interpolate, parseResult, Purpose } from "../expressions/interpolation.ts";
import { supportsConditionText } from "../expressions/supports.ts";
import type { Frame } from "../frame.ts";
import { atRoot, type AtRootQuery } from "../output/at-root.ts";
import type { Body } from "../output/output.ts";
import { expectOutsideProperty } from "../output/replay.ts";
import { executeBlock } from "./statement.ts";

function bodyOf(block: Block, frame: Frame): Body {
  return executeBlock.bind(null, block, frame);
}

export function executeComment(node: Comment, frame: Frame): void {
  const comment = new CssComment(node, interpolate(node.text, frame, Purpose.Css));
  frame.run.output.addComment(comment, frame.layout.dialect.gathersDeclarations);
}

export function executeCssImport(node: CssImportRule, frame: Frame): void {
  const url = interpolate(node.url, frame, Purpose.Css);
  const modifiers = node.modifiers && interpolate(node.modifiers, frame, Purpose.Css);
  frame.run.output.addImport(new CssImport(node, url, modifiers));
}

export function executeMedia(node: MediaRule, frame: Frame): void {
  const { output, mediaQueries } = frame.run;
  expectOutsideProperty(output, "@media", node);
  const text = interpolate(node.query, frame, Purpose.Name);
  let queries: readonly MediaQuery[] | undefined = mediaQueries.get(text);
  if (queries === undefined) mediaQueries.set(text, (queries = parseResult(node.query, text, parseMediaQueries)));
  output.mediaRule(node, queries, bodyOf(node.body, frame));
}

export function executeSupports(node: SupportsRule, frame: Frame): void {
  const { output } = frame.run;
  expectOutsideProperty(output, "@supports", node);
  output.supportsRule(new CssSupports(node, supportsConditionText(node.condition, frame)), bodyOf(node.body, frame));
}

export function executeAtRule(node: AtRule, frame: Frame): void {
  const { output } = frame.run;
  expectOutsideProperty(output, "An at-rule", node);
  const name = interpolate(node.name, frame, Purpose.Css);
  const value = node.value && interpolate(node.value, frame, Purpose.Name).trim();
  const rule = new CssAtRule(node, name, value, node.body !== null);
  if (node.body === null) output.addLeaf(rule, frame.layout.dialect.gathersDeclarations);
  else output.atRule(rule, bodyOf(node.body, frame));
}

const WITHOUT_RULES: AtRootQuery = { includes: false, names: new Set(["rule"]) };

export function executeAtRoot({ query, body }: AtRootRule, frame: Frame): void {
  const parsed = query && parseResult(query, interpolate(query, frame, Purpose.Name), parseAtRootQuery);
  atRoot(frame.run.output, parsed ?? WITHOUT_RULES, bodyOf(body, frame));
}
