// The type, and where it can be known the value, of a number or a calculation.
import type { Node } from "../../syntax/index.ts";

export interface Quantity {
  /** `number`, `length`, `percentage`, `length-percentage`, `angle`, `time` or `resolution`. */
  readonly type: string;
  /** How much of each unit it adds up, with absolute units made canonical. Null if only the browser can tell. */
  readonly terms: ReadonlyMap<string, number> | null;
}

/** Gives the type that a custom property is sure to have, without its angle brackets. */
export type TypeOfProperty = (name: string) => string | null;

const ABSOLUTE_UNITS: ReadonlyMap<string, readonly [type: string, unit: string, factor: number]> = new Map([
  ["", ["number", "", 1]],
  ["%", ["percentage", "%", 1]],
  ["px", ["length", "px", 1]],
  ["in", ["length", "px", 96]],
  ["cm", ["length", "px", 96 / 2.54]],
  ["mm", ["length", "px", 96 / 25.4]],
  ["q", ["length", "px", 96 / 101.6]],
  ["pt", ["length", "px", 96 / 72]],
  ["pc", ["length", "px", 16]],
  ["deg", ["angle", "deg", 1]],
  ["grad", ["angle", "deg", 0.9]],
  ["rad", ["angle", "deg", 180 / Math.PI]],
  ["turn", ["angle", "deg", 360]],
  ["s", ["time", "s", 1]],
  ["ms", ["time", "s", 0.001]],
  ["dppx", ["resolution", "dppx", 1]],
  ["x", ["resolution", "dppx", 1]],
  ["dpi", ["resolution", "dppx", 1 / 96]],
]);
const RELATIVE_LENGTH = /^(?:r?(?:em|ex|ch|lh|cap|ic)|(?:[sld]?v|cq)(?:w|h|i|b|min|max))$/;
const NUMERIC_TYPE = /^(?:number|length|percentage|length-percentage|angle|time|resolution)$/;

export function isRelativeUnit(unit: string): boolean {
  return !ABSOLUTE_UNITS.has(unit);
}

/** Null for anything that is not surely a valid quantity. */
export function quantityOf(node: Node, typeOf: TypeOfProperty, isInMath: boolean = false): Quantity | null {
  const inner = (child: Node): Quantity | null => quantityOf(child, typeOf, true);
  if (node.is("Number")) return dimension(node.number!, node.unit!.toLowerCase());
  if (isInMath && node.is("Parentheses")) return node.parts.length === 1 ? inner(node.parts[0]) : null;
  if (isInMath && node.is("Operation")) {
    const { parts } = node;
    let result = inner(parts[0]);
    for (let i = 1; i < parts.length && result !== null; i += 2) {
      const right = inner(parts[i + 1]);
      result = right === null || !isSpacedWell(parts[i]) ? null : operate(result, parts[i].text, right);
    }
    return result;
  }
  if (!node.is("FunctionCall")) return null;

  const name = node.name?.toLowerCase();
  const args = argumentsOf(node);
  if (name === "var") {
    const type = args.length === 1 ? typeOf(args[0].unquoted)?.replace("integer", "number") : null;
    return type != null && NUMERIC_TYPE.test(type) ? { type, terms: null } : null;
  }
  const isWellFormed = name === "calc" ? args.length === 1 : name === "clamp" ? args.length === 3 : args.length > 0;
  if (!isWellFormed || !/^(?:calc|min|max|clamp)$/.test(name ?? "")) return null;
  const quantities = args.map(inner);
  if (!quantities.every((quantity) => quantity !== null)) return null;
  return name === "calc" ? quantities[0] : choose(name!, quantities);
}

/** None, unless there is exactly one comma between each two. */
export function argumentsOf(call: Node): Node[] {
  const { parts, children } = call.child("Arguments")!;
  return children.filter((child) => child.is("Punctuation")).length === parts.length + 1 ? parts : [];
}

function dimension(amount: number, unit: string): Quantity | null {
  const absolute = ABSOLUTE_UNITS.get(unit);
  if (absolute !== undefined) return { type: absolute[0], terms: new Map([[absolute[1], amount * absolute[2]]]) };
  return RELATIVE_LENGTH.test(unit) ? { type: "length", terms: new Map([[unit, amount]]) } : null;
}

function isSpacedWell(operator: Node): boolean {
  return /^[*/]$/.test(operator.text) || (operator.previous?.type === "Space" && operator.next?.type === "Space");
}

function commonType(a: string | null, b: string): string | null {
  const isLengthLike = (type: string | null): boolean => /^(?:length|percentage)/.test(type ?? "");
  return a === b ? a : isLengthLike(a) && isLengthLike(b) ? "length-percentage" : null;
}

function operate(left: Quantity, operator: string, right: Quantity): Quantity | null {
  if (operator === "*" && left.type === "number") return scale(right, left.terms?.get(""));
  if (operator === "*" || operator === "/") {
    const factor = right.terms?.get("");
    return right.type !== "number" ? null : scale(left, operator === "*" || factor === undefined ? factor : 1 / factor);
  }
  const type = commonType(left.type, right.type);
  if (type === null || (operator !== "+" && operator !== "-")) return null;
  if (left.terms === null || right.terms === null) return { type, terms: null };
  const terms = new Map(left.terms);
  for (const [unit, amount] of right.terms)
    terms.set(unit, (terms.get(unit) ?? 0) + (operator === "+" ? amount : -amount));
  return { type, terms };
}

function scale({ type, terms }: Quantity, factor: number | undefined): Quantity | null {
  if (terms === null || factor === undefined) return { type, terms: null };
  return Number.isFinite(factor) ? { type, terms: new Map([...terms].map(([unit, n]) => [unit, n * factor])) } : null;
}

function choose(name: string, quantities: readonly Quantity[]): Quantity | null {
  const type = quantities.map((quantity) => quantity.type).reduce<string | null>(commonType, quantities[0].type);
  if (type === null) return null;
  const [unit] = quantities[0].terms?.keys() ?? [];
  const amounts = quantities.map(({ terms }) => (terms?.size === 1 ? terms.get(unit) : undefined));
  // A percentage may be of something negative.
  if (unit === "%" || !amounts.every((amount) => amount !== undefined)) return { type, terms: null };
  const [least, preferred, most] = amounts;
  const amount =
    name === "clamp" ? Math.max(least, Math.min(preferred, most)) : Math[name as "min" | "max"](...amounts);
  return { type, terms: new Map([[unit, amount]]) };
}
