import { chosenSyntax } from "./input.ts";
import type { Tree } from "./node.ts";
import { Grammar } from "./parse/builder.ts";
import { BracedParser } from "./parse/braced.ts";
import { IndentedParser } from "./parse/indented.ts";
import { LessParser } from "./parse/less.ts";
import type { StatementParser } from "./parse/statements.ts";
import { SugarParser } from "./parse/sugar.ts";
import { listSymbols, renameKeys, type SymbolKeys, type SymbolOptions, type Symbols } from "./symbols.ts";
import type { ParseOptions } from "./types.ts";

export { createNode, Node, Tree, type Content, type Visitor } from "./node.ts";
export type {
  CallableSymbol,
  PlaceholderSymbol,
  SymbolKeys,
  SymbolOptions,
  Symbols,
  VariableSymbol,
} from "./symbols.ts";
export { tokenize, type Token, type TokenStream, type TokenType } from "./tokenize.ts";
export type { NodeJson, NodeType, ParseError, ParseOptions, Position, Syntax } from "./types.ts";

function parserFor(text: string, options: ParseOptions | undefined): StatementParser {
  const syntax = chosenSyntax(text, options);
  if (syntax === "sass") return new IndentedParser(text, syntax);
  if (syntax === "less") return new LessParser(text, syntax);
  return syntax === "sugarss" ? new SugarParser(text, syntax) : new BracedParser(text, syntax);
}

/** Parses a stylesheet. Any text gives a tree that prints as that text; its faults are in `errors`. */
export function parse(text: string, options?: ParseOptions): Tree {
  return parserFor(text, options).stylesheet();
}

/** Parses what may follow a declaration's colon. */
export function parseValue(text: string, options?: ParseOptions): Tree<"Value"> {
  return parserFor(text, options).fragment("Value", Grammar.Value);
}

export function parseSelector(text: string, options?: ParseOptions): Tree<"SelectorList"> {
  return parserFor(text, options).fragment("SelectorList", Grammar.Selector);
}

/** The variables, mixins, functions and placeholders that a stylesheet declares, as plain data. */
export function symbols(
  text: string,
  options: SymbolOptions & { keys: SymbolKeys },
): Record<string, Record<string, object>>;
export function symbols(text: string, options?: ParseOptions): Symbols;
export function symbols(text: string, options?: SymbolOptions): object {
  const found = listSymbols(parse(text, options));
  return options?.keys === undefined ? found : renameKeys(found, options.keys);
}
