// What a statement is, where that decides how it is written.
import type { Node } from "../../syntax/index.ts";

/** The at-rules that have a block even when no line is indented under them. */
const BLOCK_RULES = new Set("mixin function if else each for while at-root media supports -moz-document".split(" "));

/** The at-rules that Sass runs, and does not write to the CSS. */
export const SASS_RULES = new Set(
  "use forward mixin include content function return if else elseif each for while extend at-root debug warn error".split(
    " ",
  ),
);

/** An at-rule's name, or "" for any other node. */
export function ruleName(node: Node): string {
  return node.is("AtRule") ? (node.name ?? "") : "";
}

export function isElse(node: Node): boolean {
  return node.syntax === "scss"
    ? /^else(if)?$/.test(ruleName(node))
    : node.syntax === "sass" && ruleName(node) === "else";
}

export function isCssFunction(node: Node): boolean {
  return ruleName(node).toLowerCase() === "function" && node.prelude?.text.startsWith("--") === true;
}

export function impliesBlock(node: Node): boolean {
  if (ruleName(node) === "include") return node.prelude?.child("Parameters") != null;
  return node.is("Rule") || (BLOCK_RULES.has(ruleName(node)) && !isCssFunction(node));
}

/** Whether a declaration's value is any text up to its end, as a custom property's is. */
export function hasLiteralValue(node: Node): boolean {
  const name = node.property?.text ?? "";
  if (name.toLowerCase() !== "result") return name.startsWith("--");
  for (let rule = node.closest("AtRule"); rule !== null; rule = rule.closest("AtRule")) {
    if (isCssFunction(rule)) return true;
  }
  return false;
}

/** Whether Sass copies an at-rule's prelude to the CSS, with its spaces and block comments. */
export function hasLiteralPrelude(node: Node): boolean {
  if (!node.is("AtRule")) return false;
  const name = ruleName(node);
  return isCssFunction(node) || !(SASS_RULES.has(name) || /^(media|supports|import|charset)$/.test(name));
}

/** The indented syntax reads `a:hover` as a selector even when it has no block, where the tree has a declaration. */
export function isStyleRule(node: Node): boolean {
  if (node.syntax !== "sass" || !node.is("Declaration") || hasLiteralValue(node)) return node.is("Rule");
  const { value } = node;
  return value?.previous?.text === ":" && /^(-?([a-z_\\\u0080-\uffff]|#\{)|--)/i.test(value.text);
}

/** Whether Sass copies a call's arguments to the CSS without reading them. */
export function hasCopiedArguments(call: Node): boolean {
  return /^(-\w+-)?(element|expression|progid:.*)$|^(type|-\w+-calc)$/i.test(call.children[0].text);
}

/** Whether a statement stands where Sass allows declarations. */
export function mayBeDeclaration(node: Node): boolean {
  for (let outer = node.parent; outer !== null; outer = outer.parent) {
    if (outer.is("Rule") || /^(mixin|include)$/.test(ruleName(outer)) || hasLiteralPrelude(outer)) return true;
  }
  return false;
}
