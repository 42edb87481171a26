/** The text that a type of node stands for before and after its content. */
export type Marks = readonly [before: string, after: string];

const NONE: Marks = ["", ""];

const MARKS = new Map<string, Marks>([
  ["arguments", ["(", ")"]],
  ["atkeyword", ["@", ""]],
  ["attributeSelector", ["[", "]"]],
  ["block", ["{", "}"]],
  ["brackets", ["[", "]"]],
  ["class", [".", ""]],
  ["color", ["#", ""]],
  ["customProperty", ["--", ""]],
  ["escapedString", ["~", ""]],
  ["expression", ["expression(", ")"]],
  ["functionsList", ["", "..."]],
  ["id", ["#", ""]],
  ["interpolatedVariable", ["@{", "}"]],
  ["interpolation", ["#{", "}"]],
  ["multilineComment", ["/*", "*/"]],
  ["parentheses", ["(", ")"]],
  ["percentage", ["", "%"]],
  ["placeholder", ["%", ""]],
  ["pseudoClass", [":", ""]],
  ["pseudoElement", ["::", ""]],
  ["singlelineComment", ["//", ""]],
  ["universalSelector", ["", "*"]],
  ["uri", ["url(", ")"]],
  ["variable", ["$", ""]],
  ["variablesList", ["", "..."]],
]);

const LESS_VARIABLE: Marks = ["@", ""];

export function marksOf(type: string, syntax: string | undefined): Marks {
  if (syntax === "less" && type === "variable") return LESS_VARIABLE;
  if (syntax === "sass" && type === "block") return NONE;
  return MARKS.get(type) ?? NONE;
}
