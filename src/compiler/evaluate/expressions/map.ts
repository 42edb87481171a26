import { SassError } from "../../../source/diagnostic.ts";
import type { MapExpression } from "../../parse/ast.ts";
import { equals } from "../../values/equality.ts";
import { distinctMap, type MapValue } from "../../values/map.ts";
import { describe } from "../../values/serialize.ts";
import type { Value } from "../../values/value.ts";
import type { Frame } from "../frame.ts";
import { evaluate, evaluateAll } from "./expression.ts";

export function evaluateMap(node: MapExpression, frame: Frame): MapValue {
  if (node.template !== null) return node.template.withValues(evaluateAll(node.values, frame, false));
  const keys = new Array<Value>(node.values.length);
  const values = new Array<Value>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    keys[i] = evaluate(node.keys[i], frame, false);
    values[i] = evaluate(node.values[i], frame, false);
  }
  const map = distinctMap(keys, values);
  if (typeof map !== "number") return map;
  const first = keys.findIndex((key) => equals(key, keys[map]));
  throw new SassError(`This map already has the key ${describe(keys[map])}.`, node.keys[map], {
    related: [{ span: node.keys[first], label: "first given here" }],
  });
}
