import type { Syntax } from "./node.ts";

/** Text that makes a fragment into a stylesheet, and the type of the fragment's node there. */
export type Context = readonly [prefix: string, suffix: string, type: string];

/** The contexts whose names are not those of their types. */
const TYPES = new Map([
  ["commentML", "multilineComment"],
  ["commentSL", "singlelineComment"],
  ["declDelim", "declarationDelimiter"],
  ["delim", "delimiter"],
  ["parentselector", "parentSelector"],
  ["pseudoc", "pseudoClass"],
  ["pseudoe", "pseudoElement"],
  ["shash", "id"],
  ["variableslist", "variablesList"],
  ["vhash", "color"],
]);

function surroundings(type: string, syntax: Syntax): readonly [prefix: string, suffix: string] | null {
  const block = syntax === "sass" ? "\n a: b" : "{}";
  switch (type) {
    case "stylesheet":
    case "ruleset":
    case "atrule":
    case "conditionalStatement":
    case "loop":
    case "mixin":
    case "include":
    case "extend":
    case "multilineComment":
    case "singlelineComment":
    case "space":
      return ["", ""];
    case "atkeyword":
      return ["", " a"];
    case "declaration":
      return syntax === "sass" ? ["a\n ", ""] : ["", ""];
    case "property":
    case "customProperty":
      return ["", ": a"];
    case "propertyDelimiter":
      return ["a", " b"];
    case "declarationDelimiter":
      return ["a: b", ""];
    case "block":
      return [syntax === "sass" ? "a\n" : "a", ""];
    case "condition":
      return [syntax === "less" ? ".a() " : "", block];
    case "selector":
    case "attributeSelector":
    case "class":
    case "id":
    case "parentSelector":
    case "placeholder":
    case "pseudoClass":
    case "pseudoElement":
    case "typeSelector":
    case "universalSelector":
      return ["a,", block];
    case "combinator":
    case "delimiter":
      return ["a ", ` b${block}`];
    case "operator":
      return ["@a (b ", " c)"];
    case "arguments":
      return [syntax === "less" ? ".a" : "a: f", ""];
    case "variablesList":
    case "functionsList":
      return ["a: f(", ")"];
    case "default":
    case "global":
    case "important":
    case "optional":
      return ["a: b ", ""];
    case "value":
    case "brackets":
    case "color":
    case "dimension":
    case "escapedString":
    case "expression":
    case "function":
    case "ident":
    case "interpolatedVariable":
    case "interpolation":
    case "number":
    case "parentheses":
    case "percentage":
    case "progid":
    case "string":
    case "unicodeRange":
    case "urange":
    case "uri":
    case "variable":
      return ["a: ", ""];
    default:
      return null;
  }
}

export function contextNamed(name: string, syntax: Syntax): Context {
  const type = TYPES.get(name) ?? name;
  const text = surroundings(type, syntax);
  if (text === null) throw new TypeError(`There is no context "${name}". Name a type of node, such as "declaration".`);
  return [...text, type];
}
