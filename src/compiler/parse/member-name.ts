import { Char } from "../../source/characters.ts";
import { memberName } from "./identifier.ts";
import type { Parser } from "./parser.ts";
import { NAME } from "./scanner.ts";

/** Reads the name of a variable, function or mixin, in the spelling under which it is looked up. */
export function parseMemberName(parser: Parser): string {
  const codes = parser.codes;
  const start = parser.position;
  let end = start;
  let char = codes[end];
  // The usual name starts with a letter and has nothing to respell.
  if (char >= Char.UpperA) {
    while (NAME[char] === 1 && char !== Char.Underscore) char = codes[++end];
    if (end > start && char !== Char.Underscore && char !== Char.Backslash) {
      parser.position = end;
      return parser.text.slice(start, end);
    }
  }
  return memberName(parser.identifier());
}

/** Reads `$name`. */
export function parseVariableName(parser: Parser): string {
  if (!parser.eat(Char.Dollar)) parser.expected("a variable");
  return parseMemberName(parser);
}
