import type { Verdicts } from "./equality.ts";
import { KeyTable } from "./key-table.ts";
import { type Value, ValueKind } from "./value.ts";

/**
 * A map, in order of insertion. Maps made by adding keys share their keys and values, each seeing its own prefix, so
 * that building a map entry by entry takes linear time. Replacing a value copies the values alone.
 */
export class MapValue {
  readonly kind = ValueKind.Map;
  readonly size: number;

  constructor(
    private readonly keys: KeyTable,
    private readonly values: readonly Value[],
    /** Whether only maps refer to `values`, so that it may grow in place. */
    private readonly growable: boolean,
  ) {
    this.size = values.length;
  }

  keyAt(index: number): Value {
    return this.keys.at(index);
  }

  valueAt(index: number): Value {
    return this.values[index];
  }

  get(key: Value, verdicts: Verdicts = null): Value | undefined {
    const index = this.keys.find(key, this.size, verdicts);
    return index < 0 ? undefined : this.values[index];
  }

  set(key: Value, value: Value): MapValue {
    const size = this.size;
    // The empty map outlives a compilation, so nothing may be added to its table.
    if (size === 0) return new MapValue(new KeyTable([key], true), [value], true);
    const index = this.keys.find(key, size);
    if (index < 0) {
      const values = this.growable && this.values.length === size ? (this.values as Value[]) : this.copyValues();
      values.push(value);
      return new MapValue(this.keys.extended(key, size), values, true);
    }
    if (this.values[index] === value) return this;
    const values = this.copyValues();
    values[index] = value;
    return new MapValue(this.keys, values, true);
  }

  merge(other: MapValue): MapValue {
    if (other.size === 0) return this;
    if (this.size === 0) return other;
    let keys = this.keys;
    let values = this.values as Value[];
    let isShared = true;
    if (!this.growable || values.length !== this.size) {
      values = this.copyValues();
      isShared = false;
    }
    for (let i = 0; i < other.size; i++) {
      const key = other.keyAt(i);
      // The keys of `other` are distinct, so those added so far need no search.
      const index = keys.find(key, this.size);
      if (index < 0) {
        keys = keys.extended(key, values.length);
        values.push(other.values[i]);
        continue;
      }
      if (isShared) values = values.slice();
      isShared = false;
      values[index] = other.values[i];
    }
    return new MapValue(keys, values, true);
  }

  remove(key: Value): MapValue {
    const index = this.keys.find(key, this.size);
    if (index < 0) return this;
    const values = this.copyValues();
    values.splice(index, 1);
    return new MapValue(this.keys.without(index, this.size), values, true);
  }

  /** The same keys with other values, one for each. */
  withValues(values: readonly Value[]): MapValue {
    return new MapValue(this.keys, values, false);
  }

  /** The values, in a new array. */
  copyValues(): Value[] {
    return this.values.slice(0, this.size);
  }
}

/** A map of keys known to be distinct. Neither array may change afterwards. */
export function mapOf(keys: readonly Value[], values: readonly Value[]): MapValue {
  return new MapValue(new KeyTable(keys, false), values, false);
}

export const EMPTY_MAP = mapOf([], []);

/** As `mapOf`, for any keys. If one equals an earlier one, gives its position instead. */
export function distinctMap(keys: readonly Value[], values: readonly Value[]): MapValue | number {
  const table = new KeyTable(keys, false);
  for (let i = 1; i < keys.length; i++) if (table.find(keys[i], i) >= 0) return i;
  return new MapValue(table, values, false);
}
