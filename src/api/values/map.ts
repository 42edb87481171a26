import { List, OrderedMap } from "immutable";
import { itemsOf, ListValue, Separator } from "../../compiler/values/list.ts";
import { EMPTY_MAP, MapValue } from "../../compiler/values/map.ts";
import { toPublic } from "./convert.ts";
import { positionAt, toInternal, Value } from "./value.ts";

export class SassMap extends Value<MapValue> {
  #contents: OrderedMap<Value, Value> | null = null;

  constructor(contents?: Iterable<[Value, Value]> | MapValue | null) {
    super(contents instanceof MapValue ? contents : mapFrom(contents ?? []));
  }

  get contents(): OrderedMap<Value, Value> {
    const { inner } = this;
    const entryAt = (_: unknown, i: number): [Value, Value] => [toPublic(inner.keyAt(i)), toPublic(inner.valueAt(i))];
    return (this.#contents ??= OrderedMap(Array.from({ length: inner.size }, entryAt)));
  }

  override get asList(): List<Value> {
    return List(itemsOf(this.inner).map(toPublic));
  }

  override get separator(): string | null {
    return this.inner.size === 0 ? null : ",";
  }

  override get(keyOrIndex: Value | number): Value | undefined {
    const { inner } = this;
    if (typeof keyOrIndex === "number") {
      const i = positionAt(keyOrIndex, inner.size);
      return i < 0 ? undefined : toPublic(new ListValue([inner.keyAt(i), inner.valueAt(i)], Separator.Space));
    }
    const value = keyOrIndex instanceof Value ? inner.get(keyOrIndex.inner) : undefined;
    return value && toPublic(value);
  }

  override tryMap(): this {
    return this;
  }
}

function mapFrom(entries: Iterable<[Value, Value]>): MapValue {
  let map = EMPTY_MAP;
  for (const [key, value] of entries) map = map.set(toInternal(key), toInternal(value));
  return map;
}
