import { Char } from "../../source/characters.ts";
import { memberName } from "./identifier.ts";
import type { Parser } from "./parser.ts";
import { NAME } from "./scanner.ts";

/** Reads the name of a variable, function or mixin, in the spelling under which it is looked up. */
export function parseMemberName(parser: Parser): string {
  const { codes, position: start } = parser;
  let end = start;
  while (NAME[codes[end]] === 1) end++;
  if (end === start || codes[start] < Char.UpperA || codes[end] === Char.Backslash)
    return memberName(parser.identifier());
  parser.position = end;
  const word = parser.lexicon.find(parser.text, start, end);
  return (word.name ??= memberName(word.text));
}

/** Reads `$name`. */
export function parseVariableName(parser: Parser): string {
  if (!parser.eat(Char.Dollar)) parser.expected("a variable");
  return parseMemberName(parser);
}
