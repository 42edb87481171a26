// The options that respell one token: colours, numbers, strings and element names.
import { Char } from "../../source/characters.ts";
import type { Node } from "../../syntax/index.ts";
import { plainName } from "./properties.ts";
import type { Settings } from "./settings.ts";

export const ZERO_LENGTH =
  /^[+-]?0*\.?0+(?:px|r?em|ex|ch|r?lh|[sld]?v(?:[whib]|min|max)|cq(?:[whib]|min|max)|cm|mm|q|in|pt|pc)$/i;
/** The CSS functions in which a bare zero is a length. Any other may be a calculation, or a Sass function. */
const TAKES_LENGTHS =
  /^(?:translate(?:[xyz]|3d)?|perspective|blur|drop-shadow|rect|inset|polygon|circle|ellipse|minmax|repeat|[a-z-]*gradient)$/;
/** The properties in which a bare zero is a number and not a length. */
const TAKES_NUMBERS: ReadonlySet<string> = new Set(["flex", "columns", "initial-value"]);
const TAKES_IDS: ReadonlySet<string> = new Set(["element", "selector"]);
/** The at-rules whose prelude is SassScript. That of any other is text, with interpolation pasted into it. */
const SCRIPT_RULES: ReadonlySet<string | null> = new Set(
  "use forward mixin include content function return if else each for while debug warn error".split(" "),
);

export const SHORTENABLE_COLOR = /^#(.)\1(.)\2(.)\3$/i;

export function spellColor(color: Node, { colorCase, shortensColors }: Settings): string {
  let { text } = color;
  if ((colorCase === null && shortensColors === null) || mayBeId(color)) return text;
  if (shortensColors === true) text = text.replace(SHORTENABLE_COLOR, "#$1$2$3");
  else if (shortensColors === false) text = text.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  return inCase(text, colorCase);
}

export function spellNumber(number: Node, source: string, { dropsZeroUnits, leadingZero }: Settings): string {
  const { text } = number;
  if (text.charCodeAt(0) > Char.Zero) return text;
  let spelled = text;
  if (dropsZeroUnits && ZERO_LENGTH.test(text) && takesBareZero(number)) spelled = "0";
  else if (leadingZero === true) spelled = text.replace(/^[+-]?(?=\.)/, "$&0");
  else if (leadingZero === false) spelled = text.replace(/^([+-]?)0+(?=\.)/, "$1");
  return spelled === text || standsAlone(number, source) ? spelled : text;
}

export function spellElement(element: Node, { elementCase, keepsMeaning }: Settings): string {
  const { text } = element;
  if (elementCase === null || /[{|\\]/.test(text)) return text;
  // SVG's names, such as `foreignObject`, are case-sensitive.
  return keepsMeaning && /^[a-z]+[A-Z]/.test(text) ? text : inCase(text, elementCase);
}

export function spellString(string: Node, { quote }: Settings): string {
  const { text, children } = string;
  const old = text[0];
  if (quote === null || quote === old || !mayRequote(string)) return text;
  const requote = (part: string): string =>
    part.replace(/\\[^]|["']/g, (mark) => (mark === quote ? `\\${quote}` : mark === `\\${old}` ? old : mark));
  const parts = children.map((child) => (child.type === "Text" ? requote(child.text) : child.text));
  return quote + (children.length === 0 ? requote(text) : parts.join("")).slice(1, -1) + quote;
}

function inCase(text: string, letterCase: "lower" | "upper" | null): string {
  return letterCase === null ? text : letterCase === "lower" ? text.toLowerCase() : text.toUpperCase();
}

/** Whether `#abc` could be an id, as in `element(#abc)` and `@scope (#abc)`, or is about to become part of a text. */
function mayBeId(color: Node): boolean {
  if (color.parent?.type === "Interpolation") return true;
  const call = color.closest("FunctionCall");
  if (call !== null && TAKES_IDS.has(plainName(call.name ?? ""))) return true;
  const rule = color.closest("Prelude")?.parent;
  return rule?.type === "AtRule" && !SCRIPT_RULES.has(rule.name);
}

/** False for the halves of `#{$whole}.5`, and wherever else a change could join a number to its neighbour. */
function standsAlone({ start, end, parent }: Node, source: string): boolean {
  if (parent?.type === "Interpolation" || /[\w#@$\\.-]/.test(source[end] ?? "")) return false;
  return /[\s(,:*/+[{=<>]/.test(source[start - 1]);
}

/** Whether a number goes to the CSS as it is, and in a place where `0` is a length. */
export function takesBareZero(number: Node): boolean {
  for (let node = number.parent; node !== null; node = node.parent) {
    switch (node.type) {
      case "SpaceList":
      case "CommaList":
      case "Value":
      case "Arguments":
      case "Prelude":
        break;
      case "FunctionCall":
        if (node.namespace !== null || !TAKES_LENGTHS.test(plainName(node.name ?? ""))) return false;
        break;
      case "Pair":
        return node.parent?.type === "Parentheses" && node.closest("Prelude")?.parent?.name === "media";
      case "Declaration":
        return !isCustom(node) && !node.name?.includes("{") && !TAKES_NUMBERS.has(plainName(node.name ?? ""));
      default:
        return false;
    }
  }
  return false;
}

/** Whether a statement declares a custom property, or the result of a CSS `@function`. Sass passes both on as text. */
export function isCustom(statement: Node): boolean {
  if (statement.type !== "Declaration") return false;
  const { text } = statement.children[0];
  return text.startsWith("--") || (text.length === 6 && text.toLowerCase() === "result");
}

function mayRequote(string: Node): boolean {
  // Less has no escapes of its own, and pastes interpolation in as it is.
  if (string.syntax === "less" && /["'\\]|[@$]\{/.test(string.text.slice(1, -1))) return false;
  let statement = string;
  while (statement.parent?.parent && statement.parent.type !== "Block") statement = statement.parent;
  if (statement.type === "AtRule" && statement.name?.toLowerCase() === "charset") return false;
  if (string.children.length === 0) return true;
  // Outside SassScript, nothing would escape a quote that the interpolation brings.
  if (statement.type === "AtRule") return SCRIPT_RULES.has(statement.name);
  return statement.type !== "Rule" && !isCustom(statement);
}
