import type { Stringifier } from "postcss";
import type { Syntax } from "../../../syntax/index.ts";
import { isIndented } from "../input.ts";
import { BracedPrinter } from "./braced.ts";
import { LinePrinter } from "./lines.ts";

export function stringifierFor(syntax: Syntax): Stringifier {
  const Printer = isIndented(syntax) ? LinePrinter : BracedPrinter;
  return (node, builder) => new Printer(builder, syntax).print(node);
}
