import { type Value, ValueKind } from "./value.ts";

export const enum Separator {
  /** A list of at most one item that was never given a separator. */
  Undecided,
  Space,
  Comma,
  Slash,
}

/** The named arguments that a rest parameter took. */
export interface Keywords {
  readonly values: ReadonlyMap<string, Value>;
  /** Set by whoever looks at `values`: named arguments that nothing reads are an error. */
  wereRead: boolean;
}

/**
 * A list. A chain of `append`s shares one array, each list seeing its own prefix of it, so that building a list item
 * by item takes linear time.
 */
export class ListValue {
  readonly kind = ValueKind.List;
  readonly length: number;
  /** Whether `store` came from `append` and has not been handed out, so that it may still grow. */
  private growable = false;
  /** Kept by `isBlank`, since one list may be a part of another exponentially often. */
  blank: boolean | null = null;

  constructor(
    private store: readonly Value[],
    readonly separator: Separator,
    readonly bracketed: boolean = false,
    /** Not null for an argument list. */
    readonly keywords: Keywords | null = null,
  ) {
    this.length = store.length;
  }

  /** The items as an array that will never change. `at` and `length` are cheaper for a list that is still growing. */
  get items(): readonly Value[] {
    if (this.growable) {
      this.growable = false;
      if (this.store.length !== this.length) this.store = this.copyItems();
    }
    return this.store;
  }

  /** The item at a zero-based index, which must be below `length`. */
  at(index: number): Value {
    return this.store[index];
  }

  append(item: Value, separator: Separator): ListValue {
    const store = this.storeToGrow();
    store.push(item);
    return ListValue.growing(store, separator, this.bracketed);
  }

  concat(other: ListValue, separator: Separator, bracketed: boolean): ListValue {
    if (other.length === 0) {
      // Two lists at the tip of one store would let one grow it after the other had handed it out.
      const isSame = separator === this.separator && bracketed === this.bracketed && this.keywords === null;
      return isSame ? this : new ListValue(this.items, separator, bracketed);
    }
    const store = this.storeToGrow();
    for (let i = 0; i < other.length; i++) store.push(other.store[i]);
    return ListValue.growing(store, separator, bracketed);
  }

  /** The items, in a new array. */
  copyItems(): Value[] {
    return this.store.slice(0, this.length);
  }

  private storeToGrow(): Value[] {
    return this.growable && this.store.length === this.length ? (this.store as Value[]) : this.copyItems();
  }

  private static growing(store: Value[], separator: Separator, bracketed: boolean): ListValue {
    const list = new ListValue(store, separator, bracketed);
    list.growable = true;
    return list;
  }
}

/** Any value seen as a list: a map is its pairs, and a single value is a list of one. */
export function itemsOf(value: Value): readonly Value[] {
  if (value.kind === ValueKind.List) return value.items;
  if (value.kind !== ValueKind.Map) return [value];
  const pairs: Value[] = [];
  for (let i = 0; i < value.size; i++) pairs.push(new ListValue([value.keyAt(i), value.valueAt(i)], Separator.Space));
  return pairs;
}

export function separatorOf(value: Value): Separator {
  if (value.kind === ValueKind.List) return value.separator;
  return value.kind === ValueKind.Map && value.size > 0 ? Separator.Comma : Separator.Undecided;
}

export function asList(value: Value): ListValue {
  return value.kind === ValueKind.List ? value : new ListValue(itemsOf(value), separatorOf(value));
}
