import { equals, hashCode, type Verdicts } from "./equality.ts";
import { type Value, ValueKind } from "./value.ts";

/** Up to this many keys, a scan beats hashing. */
const SMALL = 12;
const SMALL_FOR_NUMBERS = 32;
/** A table that is searched only this often is not worth indexing. */
const FREE_SCANS = 3;

/**
 * Distinct map keys in order. A table only ever grows, so many maps share one, and its index: each sees the first
 * `size` keys.
 */
export class KeyTable {
  private scans = 0;
  /** How many keys the two indexes cover. */
  private indexed = 0;
  private byText: Map<string, number> | null = null;
  private byHash: Map<number, number[]> | null = null;

  constructor(
    private keys: readonly Value[],
    /** Whether nothing else refers to `keys`, so that it may grow in place. */
    private ownsKeys: boolean,
  ) {}

  at(position: number): Value {
    return this.keys[position];
  }

  /** The position of `key` among the first `size` keys, or -1. */
  find(key: Value, size: number, verdicts: Verdicts = null): number {
    if (size <= (key.kind === ValueKind.Number ? SMALL_FOR_NUMBERS : SMALL)) return this.scan(key, size, verdicts);
    if (this.indexed < size) {
      if (this.scans++ < FREE_SCANS) return this.scan(key, size, verdicts);
      this.index(size);
    }
    const position =
      key.kind === ValueKind.String ? (this.byText?.get(key.text) ?? -1) : this.findByHash(key, verdicts);
    return position < size ? position : -1;
  }

  /** A table that starts with the first `size` keys of this one and then `key`, which is not among them. */
  extended(key: Value, size: number): KeyTable {
    if (size < this.keys.length) {
      // Code that runs again tends to add the same keys again.
      if (isSameKey(this.keys[size], key)) return this;
      return new KeyTable(this.keys.slice(0, size), true).extended(key, size);
    }
    if (!this.ownsKeys) this.keys = this.keys.slice();
    this.ownsKeys = true;
    (this.keys as Value[]).push(key);
    return this;
  }

  /** A table of the first `size` keys, less one. */
  without(position: number, size: number): KeyTable {
    const keys = this.keys.slice(0, size);
    keys.splice(position, 1);
    return new KeyTable(keys, true);
  }

  private scan(key: Value, size: number, verdicts: Verdicts): number {
    const keys = this.keys;
    if (key.kind === ValueKind.String) {
      const text = key.text;
      for (let i = 0; i < size; i++) {
        const candidate = keys[i];
        if (candidate.kind === ValueKind.String && candidate.text === text) return i;
      }
    } else if (key.kind === ValueKind.Number) {
      const { value, unit } = key;
      for (let i = 0; i < size; i++) {
        const candidate = keys[i];
        if (candidate.kind !== ValueKind.Number) continue;
        const isApart = candidate.unit === unit && (candidate.value - value >= 1 || value - candidate.value >= 1);
        if (!isApart && equals(key, candidate, verdicts)) return i;
      }
    } else {
      for (let i = 0; i < size; i++) if (equals(key, keys[i], verdicts)) return i;
    }
    return -1;
  }

  private findByHash(key: Value, verdicts: Verdicts): number {
    const bucket = this.byHash?.get(hashCode(key));
    if (bucket !== undefined)
      for (const position of bucket) if (equals(key, this.keys[position], verdicts)) return position;
    return -1;
  }

  private index(size: number): void {
    for (let position = this.indexed; position < size; position++) {
      const key = this.keys[position];
      if (key.kind === ValueKind.String) {
        (this.byText ??= new Map()).set(key.text, position);
        continue;
      }
      const hash = hashCode(key);
      const bucket = (this.byHash ??= new Map()).get(hash);
      if (bucket === undefined) this.byHash.set(hash, [position]);
      else bucket.push(position);
    }
    this.indexed = size;
  }
}

/** Stricter than equality: a map keeps the spelling of its keys. */
function isSameKey(a: Value, b: Value): boolean {
  if (a === b) return true;
  return a.kind === ValueKind.String && b.kind === ValueKind.String && a.text === b.text && a.quoted === b.quoted;
}
