import type { List, OrderedMap } from "immutable";
import { Value } from "./value.js";

/** Null is for a list of at most one item whose separator is still open. */
export type ListSeparator = "," | "/" | " " | null;

export class SassList extends Value {
  /** By default it has commas and no brackets. */
  constructor(contents: Value[] | List<Value>, options?: { separator?: ListSeparator; brackets?: boolean });
  /** An empty list. */
  constructor(options?: { separator?: ListSeparator; brackets?: boolean });
  get separator(): ListSeparator;
}

/** What a rest parameter took: the list holds the positional arguments. */
export class SassArgumentList extends SassList {
  constructor(
    contents: Value[] | List<Value>,
    keywords: Record<string, Value> | OrderedMap<string, Value>,
    separator?: ListSeparator,
  );
  /** The named arguments, without their `$`. If there are some and this is never read, the call is an error. */
  get keywords(): OrderedMap<string, Value>;
}

export class SassMap extends Value {
  constructor(contents?: OrderedMap<Value, Value>);
  get contents(): OrderedMap<Value, Value>;
  /** The value at a key. */
  get(key: Value): Value | undefined;
  /** The key and value at a position, as a list of two. */
  get(index: number): SassList | undefined;
  tryMap(): SassMap;
}
