import { type CalculationArgument, CalculationOperation, type CalculationValue } from "./calculation.ts";
import { colorHash, colorsEqual } from "./color/color.ts";
import { fuzzyEquals } from "./fuzzy.ts";
import type { ListValue } from "./list.ts";
import type { MapValue } from "./map.ts";
import type { NumberValue } from "./number.ts";
import { PairMemo } from "./pair-memo.ts";
import { unitSize } from "./unit-table.ts";
import { convertedValue } from "./units.ts";
import { type Value, ValueKind } from "./value.ts";

/** What one comparison has found out so far. It is made on the first step into a nested value. */
export type Verdicts = PairMemo<boolean> | null;

/** Sass's `==`. */
export function equals(a: Value, b: Value, verdicts: Verdicts = null): boolean {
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
      if (b.kind === ValueKind.List) return a === b || listsEqual(a, b, equals, verdicts);
      return b.kind === ValueKind.Map && a.length === 0 && b.size === 0;
    case ValueKind.Map:
      if (b.kind === ValueKind.Map) return a === b || mapsEqual(a, b, equals, verdicts);
      return b.kind === ValueKind.List && a.size === 0 && b.length === 0;
    case ValueKind.Calculation:
      return b.kind === ValueKind.Calculation && calculationsEqual(a, b, verdicts);
    case ValueKind.Function:
    case ValueKind.Mixin:
      return b.kind === a.kind && a.callable === b.callable;
    case ValueKind.Module:
      return b.kind === ValueKind.Module && a.module === b.module;
  }
}

/** `==` in a dialect where a number without units equals the same amount of any unit. */
export function looselyEquals(a: Value, b: Value, verdicts: Verdicts = null): boolean {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number && (a.unit === "" || b.unit === "")) {
    return fuzzyEquals(a.value, b.value);
  }
  if (a.kind === ValueKind.List && b.kind === ValueKind.List)
    return a === b || listsEqual(a, b, looselyEquals, verdicts);
  if (a.kind === ValueKind.Map && b.kind === ValueKind.Map) return a === b || mapsEqual(a, b, looselyEquals, verdicts);
  return equals(a, b);
}

function numbersEqual(a: NumberValue, b: NumberValue): boolean {
  if (a.unit === b.unit) return fuzzyEquals(a.value, b.value);
  const converted = convertedValue(a, b);
  return converted !== null && fuzzyEquals(converted, b.value);
}

function hasParts({ kind }: Value): boolean {
  return kind === ValueKind.List || kind === ValueKind.Map || kind === ValueKind.Calculation;
}

function listsEqual(a: ListValue, b: ListValue, same: typeof equals, verdicts: Verdicts): boolean {
  if (a.length !== b.length || a.separator !== b.separator || a.bracketed !== b.bracketed) return false;
  const known = verdicts?.get(a, b);
  if (known !== undefined) return known;
  let isEqual = true;
  for (let i = 0; isEqual && i < a.length; i++) {
    const item = a.at(i);
    if (hasParts(item)) verdicts ??= new PairMemo();
    isEqual = same(item, b.at(i), verdicts);
  }
  return verdicts === null ? isEqual : verdicts.keep(a, b, isEqual);
}

function mapsEqual(a: MapValue, b: MapValue, same: typeof equals, verdicts: Verdicts): boolean {
  if (a.size !== b.size) return false;
  const known = verdicts?.get(a, b);
  if (known !== undefined) return known;
  let isEqual = true;
  for (let i = 0; isEqual && i < a.size; i++) {
    const key = a.keyAt(i);
    const value = a.valueAt(i);
    if (hasParts(key) || hasParts(value)) verdicts ??= new PairMemo();
    // Keys are always compared strictly, so loose verdicts do not hold for them.
    const other = b.get(key, same === equals ? verdicts : null);
    isEqual = other !== undefined && same(value, other, verdicts);
  }
  return verdicts === null ? isEqual : verdicts.keep(a, b, isEqual);
}

function calculationsEqual(a: CalculationValue, b: CalculationValue, verdicts: Verdicts): boolean {
  if (a.name !== b.name || a.args.length !== b.args.length) return false;
  const memo = verdicts ?? new PairMemo();
  return (
    memo.get(a, b) ??
    memo.keep(
      a,
      b,
      a.args.every((arg, i) => termsEqual(arg, b.args[i], memo)),
    )
  );
}

export function termsEqual(
  a: CalculationArgument,
  b: CalculationArgument,
  memo: PairMemo<boolean> = new PairMemo(),
): boolean {
  if (!(a instanceof CalculationOperation)) return !(b instanceof CalculationOperation) && equals(a, b, memo);
  if (!(b instanceof CalculationOperation) || a.operator !== b.operator) return false;
  return memo.get(a, b) ?? memo.keep(a, b, termsEqual(a.left, b.left, memo) && termsEqual(a.right, b.right, memo));
}

/** Keeps a hash among the integers that V8 does not box. */
const HASH_MASK = 0x3fffffff;

/** The hashes of the nested values met so far, any of which may be met again. */
type Hashes = Map<Value | CalculationOperation, number>;

/** A small integer that equal values share. */
export function hashCode(value: Value, hashes: Hashes | null = null): number {
  switch (value.kind) {
    case ValueKind.String:
      return textHash(value.text);
    case ValueKind.Number:
      return numberHash(value);
    case ValueKind.Color:
      return colorHash(value) & HASH_MASK;
    case ValueKind.List: {
      let hash = 0;
      for (let i = 0; i < value.length; i++) {
        const item = value.at(i);
        hash = mix(hash, hasParts(item) ? partHash(item, (hashes ??= new Map())) : hashCode(item));
      }
      return hash;
    }
    case ValueKind.Map: {
      // A sum, because order does not matter to equality.
      let hash = 0;
      hashes ??= new Map();
      for (let i = 0; i < value.size; i++)
        hash += mix(partHash(value.keyAt(i), hashes), partHash(value.valueAt(i), hashes));
      return hash & HASH_MASK;
    }
    case ValueKind.Calculation:
      return value.args.reduce((hash, arg) => mix(hash, partHash(arg, (hashes ??= new Map()))), textHash(value.name));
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
  return partHash(term, new Map());
}

function partHash(part: Value | CalculationOperation, hashes: Hashes): number {
  const isOperation = part instanceof CalculationOperation;
  if (!isOperation && !hasParts(part)) return hashCode(part);
  let hash = hashes.get(part);
  if (hash === undefined) {
    hash = isOperation ? mix(partHash(part.left, hashes), partHash(part.right, hashes)) : hashCode(part, hashes);
    hashes.set(part, hash);
  }
  return hash;
}
