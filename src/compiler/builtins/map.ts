// sass:map. A function that takes a path of keys has a first overload for one key, which needs no argument list.
import { ScriptError } from "../../source/diagnostic.ts";
import { asMap, expectMap } from "../values/expect.ts";
import { ListValue, Separator } from "../values/list.ts";
import { EMPTY_MAP, type MapValue } from "../values/map.ts";
import { PairMemo } from "../values/pair-memo.ts";
import { booleanValue, NULL, type Value, ValueKind } from "../values/value.ts";
import {
  builtIn,
  type BuiltInLibrary,
  type CallContext,
  expectItems,
  overload,
  overloaded,
  restOverload,
} from "./define.ts";

function lookUp(map: Value, key: Value, deeperKeys: ListValue): Value | undefined {
  let found = expectMap(map, "map").get(key);
  for (let i = 0; i < deeperKeys.length; i++) {
    if (found === undefined || found.kind !== ValueKind.Map) return undefined;
    found = found.get(deeperKeys.at(i));
  }
  return found;
}

function grown(context: CallContext, map: MapValue): MapValue {
  expectItems(context, map.size);
  return map;
}

function nestedMap(map: MapValue, key: Value): MapValue | null {
  const value = map.get(key);
  return value === undefined ? null : asMap(value);
}

/** Changes the map that `path` leads to from `depth` up to `end`. Whatever is not a map on the way becomes an empty one. */
function update(
  map: MapValue,
  path: readonly Value[],
  depth: number,
  end: number,
  change: (target: MapValue) => MapValue,
): MapValue {
  if (depth === end) return change(map);
  return map.set(path[depth], update(nestedMap(map, path[depth]) ?? EMPTY_MAP, path, depth + 1, end, change));
}

/** The arguments, which must be at least one key and then `last`. */
function expectPath(args: ListValue, last: string): readonly Value[] {
  if (args.length >= 2) return args.items;
  throw new ScriptError(`Expected at least one key and then ${last}, after the map to change.`);
}

function mergeDeeply(base: MapValue, overrides: MapValue, merged: PairMemo<MapValue>): MapValue {
  if (base.size === 0) return overrides;
  const known = merged.get(base, overrides);
  if (known !== undefined) return known;
  const values = overrides.copyValues();
  for (let i = 0; i < values.length; i++) {
    const inner = asMap(values[i]);
    if (inner === null) continue;
    const existing = nestedMap(base, overrides.keyAt(i));
    if (existing === null) continue;
    values[i] = inner.size === 0 ? (base.get(overrides.keyAt(i)) as Value) : mergeDeeply(existing, inner, merged);
  }
  return merged.keep(base, overrides, base.merge(overrides.withValues(values)));
}

function removeDeeply(map: MapValue, path: readonly Value[], depth: number): MapValue {
  const key = path[depth];
  if (depth === path.length - 1) return map.remove(key);
  const inner = nestedMap(map, key);
  if (inner !== null) {
    const pruned = removeDeeply(inner, path, depth + 1);
    return pruned === inner ? map : map.set(key, pruned);
  }
  // As in Dart Sass, the parent of the key to remove is set to null if it is all that the path lacks.
  return depth === path.length - 2 ? map.set(key, map.get(key) ?? NULL) : map;
}

const get = overloaded(
  "get",
  overload(["map", "key"], (_, map, key) => expectMap(map, "map").get(key) ?? NULL),
  restOverload(["map", "key"], "keys", (_, map, key, keys) => lookUp(map, key, keys) ?? NULL),
);

const hasKey = overloaded(
  "has-key",
  overload(["map", "key"], (_, map, key) => booleanValue(expectMap(map, "map").get(key) !== undefined)),
  restOverload(["map", "key"], "keys", (_, map, key, keys) => booleanValue(lookUp(map, key, keys) !== undefined)),
);

const set = overloaded(
  "set",
  overload(["map", "key", "value"], (context, map, key, value) =>
    grown(context, expectMap(map, "map").set(key, value)),
  ),
  restOverload(["map"], "args", (context, map, args) => {
    const root = expectMap(map, "map");
    const path = expectPath(args, "a value");
    const last = path.length - 1;
    return update(root, path, 0, last - 1, (target) => grown(context, target.set(path[last - 1], path[last])));
  }),
);

const merge = overloaded(
  "merge",
  overload(["map1", "map2"], (context, map1, map2) =>
    grown(context, expectMap(map1, "map1").merge(expectMap(map2, "map2"))),
  ),
  restOverload(["map1"], "args", (context, map1, args) => {
    const root = expectMap(map1, "map1");
    const path = expectPath(args, "a map");
    const map2 = expectMap(path[path.length - 1], "map2");
    return update(root, path, 0, path.length - 1, (target) => grown(context, target.merge(map2)));
  }),
);

const remove = overloaded(
  "remove",
  overload(["map"], (_, map) => expectMap(map, "map")),
  restOverload(["map", "key"], "keys", (_, map, key, keys) => {
    let rest = expectMap(map, "map").remove(key);
    for (let i = 0; i < keys.length; i++) rest = rest.remove(keys.at(i));
    return rest;
  }),
);

const listKeys = builtIn("keys", ["map"], (_, value) => {
  const map = expectMap(value, "map");
  const keys: Value[] = [];
  for (let i = 0; i < map.size; i++) keys.push(map.keyAt(i));
  return new ListValue(keys, Separator.Comma);
});

const listValues = builtIn(
  "values",
  ["map"],
  (_, map) => new ListValue(expectMap(map, "map").copyValues(), Separator.Comma),
);

const deepMerge = builtIn("deep-merge", ["map1", "map2"], (context, map1, map2) =>
  grown(context, mergeDeeply(expectMap(map1, "map1"), expectMap(map2, "map2"), new PairMemo())),
);

const deepRemove = overloaded(
  "deep-remove",
  restOverload(["map", "key"], "keys", (_, map, key, keys) =>
    removeDeeply(expectMap(map, "map"), [key, ...keys.items], 0),
  ),
);

export const mapLibrary: BuiltInLibrary = {
  functions: [get, set, merge, remove, listKeys, listValues, hasKey, deepMerge, deepRemove],
  globals: [get, merge, remove, listKeys, listValues, hasKey].map((member) =>
    member.asGlobal("map", `map-${member.name}`),
  ),
};
