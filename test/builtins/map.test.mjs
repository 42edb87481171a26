import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions(
  "sass:map",
  [
    ['map.get((x: 1), "x")', "1"],
    ["map.get((x: 1), constructor)", "null"],
    ["map.get((x: (y: 2)), x, y)", "2"],
    ["map.has-key((x: null), x) map.has-key((x: 1), x, y)", "true false"],
    ['map.set((x: 1, y: 2), "x", 3)', "(x: 3, y: 2)"],
    ["map.set((x: 1), x, y, z, 2)", "(x: (y: (z: 2)))"],
    ["map.merge((x: 1, y: 2), (z: 3, x: 4))", "(x: 4, y: 2, z: 3)"],
    ["map.merge((x: (y: 1)), x, (z: 2))", "(x: (y: 1, z: 2))"],
    ["map.deep-merge((x: (y: 1), w: (v: 1)), (x: (z: 2), w: 3))", "(x: (y: 1, z: 2), w: 3)"],
    ["map.remove((x: 1, y: 2, z: 3), z, x, w)", "(y: 2)"],
    ["map.deep-remove((x: (y: 1, z: 2)), x, y)", "(x: (z: 2))"],
    ["map.keys((x: 1, y: 2)) map.values((x: 1, y: 2))", "(x, y) (1, 2)"],
    ["map-get(map-merge((), (x: 1)), x)", "1"],
  ].map(([expression, expected]) => [`meta.inspect(${expression})`, expected]),
);

testExpressionErrors([
  ["map.get(x y, x)", /\$map: Expected a map, but got the list \(x y\)/],
  ["map.set((x: 1), x)", /at least one key and then a value/],
  ["map.merge((x: 1), x, y)", /\$map2: Expected a map/],
]);
