import { colorOfName } from "../../../source/color-names.ts";
import { type ColorValue, literalColor } from "./color.ts";

const SHORTEST_NAME = "red".length;
const LONGEST_NAME = "lightgoldenrodyellow".length;

/** The color that an identifier names, in any case, or null. It prints as `text`. */
export function namedColor(text: string): ColorValue | null {
  if (text.length < SHORTEST_NAME || text.length > LONGEST_NAME) return null;
  // Most identifiers have a hyphen, and no color has.
  if (text.includes("-")) return null;
  const name = text.toLowerCase();
  const value = colorOfName(name);
  if (value !== undefined) return literalColor(value >> 16, (value >> 8) & 0xff, value & 0xff, 1, text);
  return name === "transparent" ? literalColor(0, 0, 0, 0, text) : null;
}
