import { type CalculationArgument, CalculationOperation, type CalculationValue } from "./calculation.ts";
import { colorHash, colorsEqual } from "./color/color.ts";
import { fuzzyEquals } from "./fuzzy.ts";
import type { ListValue } from "./list.ts";
import type { MapValue } from "./map.ts";
import type { NumberValue } from "./number.ts";
import { unitSize } from "./unit-table.ts";
import { convertedValue } from "./units.ts";
import { type Value, ValueKind } from "./value.ts";

/** Sass's `==`. */
export function equals(a: Value, b: Value): boolean {
  switch (a.kind) {
    case ValueKind.String:
      return b.kind === ValueKind.String && a.text === b.text;
    case ValueKind.Number:
      return b.kind === ValueKind.Number && numbersEqual(a, b);
    case ValueKind.Null:
    case ValueKind.Boolean:
      return a === b;
    case ValueKind.Color:
      return b.kind === ValueKind.Color && colorsEqual(a, b);
    case ValueKind.List:
      if (b.kind === ValueKind.List) return a === b || listsEqual(a, b, equals);
      return b.kind === ValueKind.Map && a.length === 0 && b.size === 0;
    case ValueKind.Map:
      if (b.kind === ValueKind.Map) return a === b || mapsEqual(a, b, equals);
      return b.kind === ValueKind.List && a.size === 0 && b.length === 0;
    case ValueKind.Calculation:
      return b.kind === ValueKind.Calculation && calculationsEqual(a, b);
    case ValueKind.Function:
    case ValueKind.Mixin:
      return b.kind === a.kind && a.callable === b.callable;
    case ValueKind.Module:
      return b.kind === ValueKind.Module && a.module === b.module;
  }
}

/** `==` in a dialect where a number without units equals the same amount of any unit. */
export function looselyEquals(a: Value, b: Value): boolean {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number && (a.unit === "" || b.unit === "")) {
    return fuzzyEquals(a.value, b.value);
  }
  if (a.kind === ValueKind.List && b.kind === ValueKind.List) return a === b || listsEqual(a, b, looselyEquals);
  if (a.kind === ValueKind.Map && b.kind === ValueKind.Map) return a === b || mapsEqual(a, b, looselyEquals);
  return equals(a, b);
}

function numbersEqual(a: NumberValue, b: NumberValue): boolean {
  if (a.unit === b.unit) return fuzzyEquals(a.value, b.value);
  const converted = convertedValue(a, b);
  return converted !== null && fuzzyEquals(converted, b.value);
}

function listsEqual(a: ListValue, b: ListValue, same: typeof equals): boolean {
  if (a.length !== b.length || a.separator !== b.separator || a.bracketed !== b.bracketed) return false;
  for (let i = 0; i < a.length; i++) if (!same(a.at(i), b.at(i))) return false;
  return true;
}

function mapsEqual(a: MapValue, b: MapValue, same: typeof equals): boolean {
  if (a.size !== b.size) return false;
  for (let i = 0; i < a.size; i++) {
    const other = b.get(a.keyAt(i));
    if (other === undefined || !same(a.valueAt(i), other)) return false;
  }
  return true;
}

function calculationsEqual(a: CalculationValue, b: CalculationValue): boolean {
  return a.name === b.name && a.args.length === b.args.length && a.args.every((arg, i) => termsEqual(arg, b.args[i]));
}

export function termsEqual(a: CalculationArgument, b: CalculationArgument): boolean {
  if (!(a instanceof CalculationOperation)) return !(b instanceof CalculationOperation) && equals(a, b);
  if (!(b instanceof CalculationOperation)) return false;
  return a.operator === b.operator && termsEqual(a.left, b.left) && termsEqual(a.right, b.right);
}

/** Keeps a hash among the integers that V8 does not box. */
const HASH_MASK = 0x3fffffff;

/** A small integer that equal values share. */
export function hashCode(value: Value): number {
  switch (value.kind) {
    case ValueKind.String:
      return textHash(value.text);
    case ValueKind.Number:
      return numberHash(value);
    case ValueKind.Color:
      return colorHash(value) & HASH_MASK;
    case ValueKind.List: {
      let hash = 0;
      for (let i = 0; i < value.length; i++) hash = mix(hash, hashCode(value.at(i)));
      return hash;
    }
    case ValueKind.Map: {
      // A sum, because order does not matter to equality.
      let hash = 0;
      for (let i = 0; i < value.size; i++) hash += mix(hashCode(value.keyAt(i)), hashCode(value.valueAt(i)));
      return hash & HASH_MASK;
    }
    case ValueKind.Calculation:
      return value.args.reduce((hash, arg) => mix(hash, termHash(arg)), textHash(value.name));
    case ValueKind.Function:
    case ValueKind.Mixin:
      return textHash(value.callable.name);
    default:
      return value.kind;
  }
}

function mix(hash: number, part: number): number {
  return (Math.imul(hash, 31) + part) & HASH_MASK;
}

function textHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

function numberHash(n: NumberValue): number {
  let amount = n.value;
  if (n.compound === null) {
    if (n.unit !== "") amount *= unitSize(n.unit);
  } else {
    for (const unit of n.compound.numerators) amount *= unitSize(unit);
    for (const unit of n.compound.denominators) amount /= unitSize(unit);
  }
  // Buckets are far wider than the error of a conversion, and their edges avoid round numbers.
  return Math.floor(amount * 1e5 + Math.LOG10E) & HASH_MASK;
}

export function termHash(term: CalculationArgument): number {
  return term instanceof CalculationOperation ? mix(termHash(term.left), termHash(term.right)) : hashCode(term);
}
