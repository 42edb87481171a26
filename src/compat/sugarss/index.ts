import { AtRule, Comment, Declaration, Root, Rule, type Builder, type Node } from "postcss";
import { openInput, type ParseOptions, type Text } from "../postcss/input.ts";
import { LinePrinter } from "../postcss/print/lines.ts";
import { SugarReader } from "./reader.ts";

/** Reads SugarSS into nodes that PostCSS prints as CSS. Throws a `CssSyntaxError` for a fault. */
export function parse(text: Text, options?: ParseOptions): Root {
  return new SugarReader(openInput(text, "sugarss", options), { AtRule, Comment, Declaration, Root, Rule }).read();
}

/** Prints any PostCSS node as SugarSS. */
export function stringify(node: Node, builder: Builder): void {
  new LinePrinter(builder, "sugarss").print(node);
}
