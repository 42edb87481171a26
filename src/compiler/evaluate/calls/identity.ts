// Whether two values are the same in every way that a stylesheet could tell. Sass's `==` is looser: it ignores
// quotes, converts units and rounds. Both functions take bounded time, at the price of missing some matches.
import type { ColorValue } from "../../values/color/color.ts";
import { ALPHA_INDEX } from "../../values/color/space.ts";
import { type Value, ValueKind } from "../../values/value.ts";

/** Larger or deeper collections match only if they are one object. */
const MOST_ITEMS = 16;

const MOST_CHARACTERS = 24;
/** Small enough that mixing stays among the integers that V8 does not box. */
const FINGERPRINT_MASK = 0xffffff;

function isTooLarge(size: number, budget: number): boolean {
  return budget < 0 || (size > MOST_ITEMS && budget !== Infinity);
}

/** `budget` is how many levels of collections to look into. With `Infinity` their size has no limit either. */
export function isIdentical(a: Value, b: Value, budget: number = 2): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case ValueKind.String:
      return b.kind === ValueKind.String && a.text === b.text && a.quoted === b.quoted;
    case ValueKind.Number:
      return b.kind === ValueKind.Number && Object.is(a.value, b.value) && a.unit === b.unit && a.slash === b.slash;
    case ValueKind.Color:
      return b.kind === ValueKind.Color && isSameColor(a, b) && isSameColor(a.unrounded(), b.unrounded());
    case ValueKind.List:
      if (b.kind !== ValueKind.List || a.length !== b.length || isTooLarge(a.length, budget)) return false;
      if (a.separator !== b.separator || a.bracketed !== b.bracketed) return false;
      if (a.keywords !== b.keywords && (a.keywords?.values.size !== 0 || b.keywords?.values.size !== 0)) return false;
      for (let i = 0; i < a.length; i++) if (!isIdentical(a.at(i), b.at(i), budget - 1)) return false;
      return true;
    case ValueKind.Map:
      if (b.kind !== ValueKind.Map || a.size !== b.size || isTooLarge(a.size, budget)) return false;
      for (let i = 0; i < a.size; i++) {
        if (!isIdentical(a.keyAt(i), b.keyAt(i), budget - 1) || !isIdentical(a.valueAt(i), b.valueAt(i), budget - 1))
          return false;
      }
      return true;
    default:
      return false;
  }
}

function isSameColor(a: ColorValue, b: ColorValue): boolean {
  for (let i = 0; i <= ALPHA_INDEX; i++) if (!Object.is(a.channel(i), b.channel(i))) return false;
  return a.space === b.space && a.missing === b.missing && a.spelling === b.spelling;
}

/** An integer that identical values share. */
export function fingerprint(value: Value, depth: number = 0): number {
  switch (value.kind) {
    case ValueKind.String: {
      const { text } = value;
      let hash = text.length;
      for (let i = Math.max(0, text.length - MOST_CHARACTERS); i < text.length; i++)
        hash = (hash * 31 + text.charCodeAt(i)) & FINGERPRINT_MASK;
      return hash;
    }
    case ValueKind.Number:
      return (value.value * 100003) & FINGERPRINT_MASK;
    case ValueKind.Color:
      return (value.channel0 * 65536 + value.channel1 * 256 + value.channel2 + value.alpha * 100) & FINGERPRINT_MASK;
    case ValueKind.Boolean:
      return value.value ? 2 : 3;
    case ValueKind.List: {
      const { length } = value;
      if (length === 0 || depth > 0) return length;
      return mix(mix(length, fingerprint(value.at(0), 1)), fingerprint(value.at(length - 1), 1));
    }
    case ValueKind.Map: {
      const { size } = value;
      if (size === 0 || depth > 0) return size;
      return mix(mix(size, fingerprint(value.keyAt(0), 1)), fingerprint(value.valueAt(size - 1), 1));
    }
    default:
      return value.kind;
  }
}

export function mix(hash: number, part: number): number {
  return (hash * 31 + part) & FINGERPRINT_MASK;
}
