import type { Root } from "postcss";
import type { SyntaxInput } from "../input.ts";
import { BracedReader, type SassClasses } from "./braced.ts";
import { IndentedReader } from "./indented.ts";
import { LessReader } from "./less.ts";

export function read(input: SyntaxInput, classes: SassClasses): Root {
  const Reader = input.syntax === "sass" ? IndentedReader : input.syntax === "less" ? LessReader : BracedReader;
  return new Reader(input, classes).read();
}
