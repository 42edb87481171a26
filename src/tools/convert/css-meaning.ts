// Edits a CSS tree so that Sass reads it as CSS does. Interpolation is the escape: Sass copies a string's text unread.
import { isCssUrl } from "../../source/load-urls.ts";
import { isSassOnlyFunction } from "../../source/sass-functions.ts";
import type { Node } from "../../syntax/index.ts";
import { escapeInterpolation } from "./comments.ts";
import { isUniform, keepNesting } from "./css-nesting.ts";
import { fail } from "./error.ts";
import { hasCopiedArguments, hasLiteralValue, isCssFunction, ruleName, SASS_RULES } from "./statements.ts";
import { joinLines, leavesOf, quote } from "./text.ts";

const KEYWORD = /^(null|and|or|not)$/;
const REFLECTION = /^(call|get-function|(function|mixin|content|variable|global-variable)-exists)$/;
const CALCULATION =
  /^(calc|calc-size|min|max|clamp|round|abs|mod|rem|sign|pow|sqrt|hypot|log|exp|a?(sin|cos|tan)|atan2)$/i;
/** Sass gives these a meaning of its own when their first argument is a color. */
const TAKES_COLOR = /^(rgba?|hsla?|invert|grayscale|saturate|opacity|alpha)$/;

export function keepCssMeaning(tree: Node): void {
  const uniformRules = new Set<Node>();
  tree.walkStatements((node) => {
    if (node.is("Rule")) styleRule(node, uniformRules);
    else if (node.is("AtRule")) atRule(node);
    else if (node.is("Declaration")) declaration(node);
  });
}

function asText(text: string): string {
  return `#{${quote(joinLines(text))}}`;
}

function styleRule(rule: Node, uniformRules: Set<Node>): void {
  const selector = rule.selector!;
  const [placeholder] = selector.findAll("PlaceholderSelector");
  if (placeholder !== undefined)
    fail("CSS has no such selector, and Sass would read it as a placeholder.", placeholder);
  escapeText(selector, true);
  keepNesting(rule, uniformRules);
  if (isUniform(rule)) uniformRules.add(rule);
}

function atRule(rule: Node): void {
  const name = ruleName(rule);
  const { prelude } = rule;
  if (name.toLowerCase() === "scope" && rule.closest("Rule") !== null) {
    fail("Sass would move this @scope out of its rule, and change what it selects. Move it to the top level.", rule);
  }
  if (name === "import" && prelude !== null) return importRule(prelude);
  const isQuery = name === "media" || name === "supports";
  if ((SASS_RULES.has(name) && !isCssFunction(rule)) || (isQuery && (prelude === null || holdsScript(prelude)))) {
    rule.children[0].text = `@${asText(name)}`;
  }
  if (prelude !== null) escapeText(prelude, true);
}

/** Sass would load the file itself, where CSS leaves that to the browser. */
function importRule(prelude: Node): void {
  const [first] = prelude.parts;
  for (const url of first.is("CommaList") ? first.parts : [first]) {
    if (url.is("String") && !isCssUrl(url.unquoted)) url.text = `url(${escapeString(url.text)})`;
  }
}

function holdsScript(query: Node): boolean {
  let found = false;
  query.walk((node) => {
    if (node.is("FunctionCall") && !isSassFunction(node)) return false;
    found ||=
      node.is("FunctionCall") || node.text === "null" || (node.children.length === 0 && /^[$+*-]$|^\$/.test(node.text));
    return !found;
  });
  return found;
}

function declaration(node: Node): void {
  const { value } = node;
  if (node.parent?.is("Stylesheet")) fail("Sass cannot have a declaration outside a rule.", node);
  if (hasLiteralValue(node)) return escapeText(node, false);
  if (value === null) return;
  const parts = value.parts.filter((part) => !(part.is("Flag") && part.name?.toLowerCase() === "important"));
  if (parts.every((part) => isInert(part, false))) return escapeNames(value);
  const { children } = value;
  const end = children.indexOf(parts[parts.length - 1]) + 1;
  value.children = [asText(children.slice(0, end).join("")), ...children.slice(end)];
}

/** Whether Sass computes nothing from an expression but what CSS would, once its names are escaped. */
function isInert(node: Node, inCalculation: boolean): boolean {
  const partsAreInert = (parent: Node, inside: boolean): boolean => parent.parts.every((part) => isInert(part, inside));
  switch (node.type) {
    case "Number":
    case "Color":
    case "String":
    case "Url":
    case "UnicodeRange":
      return true;
    case "Identifier":
      return !/\.|^#\d/.test(node.text);
    case "CommaList":
    case "SpaceList":
    case "Brackets":
      return !hasStrayMark(node) && !hasSignedItem(node, inCalculation) && partsAreInert(node, inCalculation);
    case "Parentheses":
      return inCalculation && partsAreInert(node, true);
    case "Operator":
      return inCalculation && node.parent?.is("Operation") === true;
    case "Operation":
      return node.parts.every((part) => (inCalculation ? isInert(part, true) : isInertBesideSlash(part)));
    case "FunctionCall": {
      const name = node.children[0].text;
      const args = node.child("Arguments")!;
      if (hasCopiedArguments(node)) return !/#\{|\/\//.test(args.text);
      if (name === "alpha" && /^\(\w+=\d+\)$/.test(args.text)) return true;
      return !name.includes(".") && !hasStrayMark(args) && partsAreInert(args, CALCULATION.test(name));
    }
    default:
      return false;
  }
}

/** A slash only parts two numbers or words. It would divide the result of a function that Sass runs. */
function isInertBesideSlash(node: Node): boolean {
  if (node.is("Operator")) return node.text === "/" && node.next?.text[0] !== "/";
  const isComputed = node.is("FunctionCall") && CALCULATION.test(node.children[0].text) && node.name !== "calc";
  return !isComputed && !node.is("Color") && isInert(node, false);
}

/** Sass reads `1 +2` as a sum. */
function hasSignedItem(list: Node, inCalculation: boolean): boolean {
  return !inCalculation && list.is("SpaceList") && list.parts.slice(1).some((item) => item.text.startsWith("+"));
}

/** Whether there is punctuation other than brackets and the commas between items, which Sass would drop or reject. */
function hasStrayMark(list: Node): boolean {
  const marks = list.children.filter((child) => child.is("Punctuation") && !"()[]".includes(child.text));
  const allowed = list.parent?.name?.toLowerCase() === "var" && list.parts.length === 1 ? 1 : list.parts.length - 1;
  return marks.some((mark) => mark.text !== ",") || marks.length > Math.max(0, allowed);
}

function isSassFunction(call: Node): boolean {
  const name = (call.name ?? "").replaceAll("_", "-");
  if (isSassOnlyFunction(name) || REFLECTION.test(name) || KEYWORD.test(name)) return true;
  const [first] = call.child("Arguments")!.parts;
  if (name === "abs") return first?.unit === "%";
  if (name === "if") return first?.is("Pair") !== true;
  return TAKES_COLOR.test(name) && (first?.is("Color") || first?.is("Identifier")) === true;
}

function escapeNames(value: Node): void {
  value.walk((node) => {
    if (node.is("String") || node.is("Url")) node.text = escapeString(node.text);
    if (!node.is("Identifier")) return;
    const isScript = node.parent?.is("FunctionCall") ? isSassFunction(node.parent) : KEYWORD.test(node.name ?? "");
    if (isScript) node.text = asText(node.text);
  });
}

/** A backslash before `#` changes nothing in CSS. */
function escapeString(text: string): string {
  return text.replace(/\\[^]|#\{/g, (match) => (match === "#{" ? "\\#{" : match));
}

/** Escapes what Sass would still read in text that it otherwise copies. */
function escapeText(node: Node, hasLineComments: boolean): void {
  const leaves = leavesOf([node]);
  leaves.forEach((leaf, index) => {
    const { text } = leaf;
    const pair = text.slice(-1) + (leaves[index + 1]?.text[0] ?? "");
    if (leaf.is("Comment")) return;
    if (leaf.is("String") || leaf.is("Url")) leaf.text = escapeString(text);
    else if (pair === "#{" || (pair === "//" && hasLineComments)) leaf.text = text.slice(0, -1) + asText(pair[0]);
    else if (text.includes("#{")) leaf.text = escapeInterpolation(text);
  });
}
