// Checks on a value's type. `name` is the argument that it was passed as, without the `$`, or null.
import { argumentError, type ScriptError } from "../../source/diagnostic.ts";
import { removedFunctionHint } from "../dialect.ts";
import type { CalculationValue } from "./calculation.ts";
import type { ColorValue } from "./color/color.ts";
import { fuzzyAsInt } from "./fuzzy.ts";
import { Separator } from "./list.ts";
import { EMPTY_MAP, type MapValue } from "./map.ts";
import type { NumberValue } from "./number.ts";
import type { FunctionValue, MixinValue } from "./reference.ts";
import { describe } from "./serialize.ts";
import type { StringValue } from "./string.ts";
import { type Value, ValueKind } from "./value.ts";

/** In the order of `ValueKind`. */
const TYPE_NAMES = [
  "null",
  "bool",
  "number",
  "string",
  "color",
  "list",
  "map",
  "calculation",
  "function",
  "mixin",
  "module",
];

/** The name that `meta.type-of()` gives. */
export function typeName(value: Value): string {
  return value.kind === ValueKind.List && value.keywords !== null ? "arglist" : TYPE_NAMES[value.kind];
}

/** A value with its type, for a message: `the string "a"`. */
export function describeWithType(value: Value): string {
  if (value.kind === ValueKind.Null || value.kind === ValueKind.Boolean) return describe(value);
  return `the ${TYPE_NAMES[value.kind]} ${describe(value)}`;
}

export function wrongType(expected: string, value: Value, name: string | null): ScriptError {
  return argumentError(
    name,
    `Expected ${expected}, but got ${describeWithType(value)}.`,
    dialectHint(value) ?? undefined,
  );
}

/** The hint for a value of the wrong type that looks like what Sass 2 makes of code written for Sass 1. */
export function dialectHint(value: Value): string | null {
  if (value.kind === ValueKind.String)
    return value.quoted ? null : removedFunctionHint(/^[\w-]+(?=\()/.exec(value.text)?.[0] ?? "");
  if (value.kind !== ValueKind.List || value.separator !== Separator.Slash) return null;
  return "In Sass 2 a slash makes a list. To divide, use math.div(), or the sass1 dialect.";
}

export function expectNumber(value: Value, name: string | null): NumberValue {
  if (value.kind === ValueKind.Number) return value;
  throw wrongType("a number", value, name);
}

export function expectString(value: Value, name: string | null): StringValue {
  if (value.kind === ValueKind.String) return value;
  throw wrongType("a string", value, name);
}

export function expectColor(value: Value, name: string | null): ColorValue {
  if (value.kind === ValueKind.Color) return value;
  throw wrongType("a color", value, name);
}

/** The value as a map, if it is one or is an empty list. */
export function asMap(value: Value): MapValue | null {
  if (value.kind === ValueKind.Map) return value;
  return value.kind === ValueKind.List && value.length === 0 ? EMPTY_MAP : null;
}

export function expectMap(value: Value, name: string | null): MapValue {
  const map = asMap(value);
  if (map !== null) return map;
  throw wrongType("a map", value, name);
}

export function expectCalculation(value: Value, name: string | null): CalculationValue {
  if (value.kind === ValueKind.Calculation) return value;
  throw wrongType("a calculation", value, name);
}

export function expectFunction(value: Value, name: string | null): FunctionValue {
  if (value.kind === ValueKind.Function) return value;
  throw wrongType("a function", value, name);
}

export function expectMixin(value: Value, name: string | null): MixinValue {
  if (value.kind === ValueKind.Mixin) return value;
  throw wrongType("a mixin", value, name);
}

export function expectInt(number: NumberValue, name: string | null): number {
  const integer = fuzzyAsInt(number.value);
  if (integer !== null) return integer;
  throw wrongType("an integer", number, name);
}

/** The amount of a number that must have no units. */
export function expectUnitless(number: NumberValue, name: string | null): number {
  if (number.unit === "") return number.value;
  throw argumentError(name, `Expected a number without units, but got ${describe(number)}.`);
}

/** The amount of a number that must have just this unit. */
export function expectUnit(number: NumberValue, unit: string, name: string | null): number {
  if (number.unit === unit) return number.value;
  throw argumentError(name, `Expected a number in ${unit}, but got ${describe(number)}.`);
}
