// The types of parameters and results. A browser checks a typed value, and computes it, before it is substituted.
import { type Node, parseValue } from "../../syntax/index.ts";
import { computedColor, isColor } from "./color.ts";
import { isRelativeUnit, type Quantity, quantityOf, type TypeOfProperty } from "./quantity.ts";
import { literal, Obstacle, type Value } from "./value.ts";

export interface Type {
  readonly text: string;
  readonly alternatives: readonly Component[];
}

interface Component {
  /** A data type in its angle brackets, or a keyword. */
  readonly name: string;
  /** What parts the items of a list, or null for a single value. */
  readonly separator: " " | ", " | null;
}

export interface Destination {
  /** The property that the value ends up in, in lower case unless it is a custom one. */
  readonly property: string;
  readonly typeOf: TypeOfProperty;
}

const COMPONENT =
  /^(<(?:angle|color|custom-ident|image|integer|length(?:-percentage)?|number|percentage|resolution|string|time|transform-function|transform-list|url)>|[a-z][\w-]*)([+#]?)$/i;
/** A browser writes a computed number with this many digits. */
const DIGITS = 6;
const SYSTEM_COLOR =
  /text|canvas|button|field|highlight|mark|accent|selected|border|caption|window|menu|threed|scroll|background|workspace|^-/i;

/** Null for the type that takes anything. */
export function parseType(text: string): Type | null {
  const inner = /^type\(([^]*)\)$/i.exec(text)?.[1].trim();
  if (inner === "*") return null;
  const alternatives = (inner?.split("|") ?? [text]).map((alternative): Component => {
    const match = COMPONENT.exec(alternative.trim());
    if (match === null) throw new Obstacle(`${text} is not a type that browsers know`);
    return { name: match[1], separator: match[2] === "" ? null : match[2] === "+" ? " " : ", " };
  });
  return { text, alternatives };
}

/** The value as it is after the check: invalid if it is not of the type. */
export function coerce(value: Value, type: Type | null, destination: Destination): Value {
  if (value === null || type === null) return value;
  const tree = parseValue(value.text, { syntax: "css" });
  const [whole, extra] = tree.parts;
  if (whole === undefined) return null;
  const unknown = (): Obstacle => {
    const hint = value.isDeferred ? ". Register the custom property with @property, or leave the type out" : "";
    return new Obstacle(`only a browser can tell whether ${value.text} is a ${type.text}${hint}`);
  };
  if (extra !== undefined || tree.errors.length > 0) throw unknown();

  for (const { name, separator } of type.alternatives) {
    const isList = separator !== null && whole.is(separator === " " ? "SpaceList" : "CommaList");
    const items = isList ? whole.parts : [whole];
    const verdicts = items.map((item) => isOfType(item, name, destination.typeOf));
    if (verdicts.includes(null)) throw unknown();
    if (verdicts.includes(false)) continue;
    const computed = items.map((item) => compute(item, name, destination));
    const text = computed.map((item) => item.text).join(separator ?? "");
    const isUnreduced = computed.some((item) => item.isUnreduced);
    return { ...literal(text), isDeferred: value.isDeferred, isUnreduced };
  }
  return null;
}

/** Null where it cannot be told. */
export function isOfType(node: Node, type: string, typeOf: TypeOfProperty): boolean | null {
  const quantity = quantityOf(node, typeOf);
  if (quantity !== null) {
    const wanted = type.slice(1, -1);
    if (!type.startsWith("<")) return false;
    // What is registered as one numeric type may or may not also be of another.
    if (node.name?.toLowerCase() === "var")
      return (
        typeOf(node.child("Arguments")!.parts[0].unquoted) === wanted ||
        (wanted !== "integer" && isWithin(quantity.type, wanted)) ||
        null
      );
    if (wanted === "integer") return quantity.type === "number" && (!node.is("Number") || /^[+-]?\d+$/.test(node.text));
    return isWithin(quantity.type, wanted) || (wanted.startsWith("length") && node.unit === "" && node.number === 0);
  }
  if (type === "<color>" && isColor(node, typeOf)) return true;
  if (node.is("Identifier")) {
    if (type === "<custom-ident>") return /^(?:#|default$)/i.test(node.text) ? null : true;
    return type === "<color>" && SYSTEM_COLOR.test(node.text) ? null : node.unquoted === type;
  }
  if (node.is("String")) return type === "<string>" || (type === "<url>" || type === "<image>" ? null : false);
  if (node.is("Color") || node.is("Number")) return false;
  const isPlainList = (node.is("SpaceList") || node.is("CommaList")) && node.findAll("FunctionCall").length === 0;
  return isPlainList ? false : null;
}

function isWithin(type: string, wanted: string): boolean {
  return type === wanted || (wanted === "length-percentage" && (type === "length" || type === "percentage"));
}

function compute(node: Node, type: string, { property, typeOf }: Destination): { text: string; isUnreduced: boolean } {
  const isInherited = property.startsWith("--");
  const quantity = quantityOf(node, typeOf);
  // A custom property keeps the text, so only the very text that the browser would compute will do there.
  const inexact = (): Obstacle => new Obstacle(`${property} would get ${node.text} in place of its computed ${type}`);
  if (node.name?.toLowerCase() === "var" && node.is("FunctionCall")) return { text: node.text, isUnreduced: false };
  if (quantity === null) {
    const text = !isInherited
      ? node.text
      : type === "<color>"
        ? computedColor(node)
        : /^[^'\\]*$/.test(node.text)
          ? node.text
          : null;
    if (text === null) throw inexact();
    return { text, isUnreduced: false };
  }

  const units = node.is("Number") ? [node] : node.findAll("Number");
  const isRelative = units.some((number) => isRelativeUnit(number.unit!.toLowerCase()));
  // Inside these, a relative length may be measured against another font than the function's.
  if (isRelative && (isInherited || property === "font" || (property === "line-height" && /lh/i.test(node.text))))
    throw inexact();
  const text = reduce(quantity, type);
  if (text === null && isInherited) throw inexact();
  const isPositive = quantity.terms !== null && [...quantity.terms.values()].every((amount) => amount >= 0);
  return { text: text ?? node.text, isUnreduced: text === null && !isPositive && quantity.terms?.has("%") !== true };
}

/** The one number that a quantity comes to, if it does. */
function reduce({ terms }: Quantity, type: string): string | null {
  if (terms?.size !== 1) return null;
  const [[unit, amount]] = terms;
  if (type === "<integer>") return String(Math.round(amount));
  return `${Number(amount.toPrecision(DIGITS))}${unit === "" && type !== "<number>" ? "px" : unit}`;
}
