import { Char } from "../../source/characters.ts";
import { memberName } from "./identifier.ts";
import type { Parser } from "./parser.ts";

/** Reads the name of a variable, function or mixin, in the spelling under which it is looked up. */
export function parseMemberName(parser: Parser): string {
  const word = parser.word();
  return (word.name ??= memberName(word.text));
}

/** Reads `$name`. */
export function parseVariableName(parser: Parser): string {
  if (!parser.eat(Char.Dollar)) parser.expected("a variable");
  return parseMemberName(parser);
}
