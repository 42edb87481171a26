import { Char, isName, isNameStart, isNewline } from "../../source/characters.ts";
import { escapeEnd } from "./escape.ts";

/** Whether the whole of `text` is one CSS identifier. */
export function isIdentifier(text: string): boolean {
  let index = text.charCodeAt(0) === Char.Minus ? 1 : 0;
  if (index === text.length) return false;
  const first = text.charCodeAt(index);
  if (!isNameStart(first) && first !== Char.Backslash && first !== Char.Minus) return false;
  while (index < text.length) {
    const char = text.charCodeAt(index);
    if (isName(char)) index++;
    else if (char !== Char.Backslash || index + 1 === text.length || isNewline(text.charCodeAt(index + 1)))
      return false;
    else index = escapeEnd(text, index);
  }
  return true;
}

/** `name` without a vendor prefix such as `-webkit-`. */
export function unvendor(name: string): string {
  if (name.length < 2 || name.charCodeAt(0) !== Char.Minus || name.charCodeAt(1) === Char.Minus) return name;
  return name.slice(name.indexOf("-", 2) + 1);
}

/** The spelling under which a Sass member is looked up: `_` and `-` are the same in its name. */
export function memberName(name: string): string {
  return name.includes("_") ? name.replaceAll("_", "-") : name;
}

/** Whether a member is hidden from other modules. */
export function isPrivate(name: string): boolean {
  const first = name.charCodeAt(0);
  return first === Char.Minus || first === Char.Underscore;
}
