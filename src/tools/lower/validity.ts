// Whether a property is sure to accept a value. Only the common cases are known; any other gets a guard.
import { parseValue } from "../../syntax/index.ts";
import { isOfType } from "./types.ts";

const SIDE = "(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?";
const SIGNED_LENGTH = new RegExp(`^(?:(?:margin|inset)${SIDE}|top|right|bottom|left|text-indent)$`);
const UNSIGNED_LENGTH = new RegExp(
  `^(?:padding${SIDE}|(?:min-|max-)?(?:width|height|(?:block|inline)-size)|(?:row-|column-)?gap|font-size|line-height|border-radius|flex-basis)$`,
);
const COLOR = new RegExp(`^(?:color|background|fill|stroke|(?:background|outline|border${SIDE})-color)$`);

export function takesAnyLength(property: string): boolean {
  return SIGNED_LENGTH.test(property);
}

export function isSurelyValid(property: string, text: string): boolean {
  const tree = parseValue(text, { syntax: "css" });
  if (tree.parts.length !== 1 || tree.errors.length > 0) return false;
  const [value] = tree.parts;
  const is = (type: string): boolean => isOfType(value, type, () => null) === true;
  // A property clamps a calculation that is out of its range, but rejects such a number.
  const isInRange = !value.is("Number") || value.number! >= 0;
  if (takesAnyLength(property)) return is("<length-percentage>");
  if (UNSIGNED_LENGTH.test(property)) return isInRange && is("<length-percentage>");
  if (COLOR.test(property)) return is("<color>");
  if (property === "z-index" || property === "order") return is("<integer>");
  return property === "opacity" && is("<number>");
}
