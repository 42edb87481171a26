import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("strings", [
  [`'plain'`, `"plain"`],
  [`'say "hi"'`, `'say "hi"'`],
  [`'"it" isn\\'t'`, `"\\"it\\" isn't"`],
  ['"back\\\\slash"', '"back\\\\slash"'],
  ['"x\\a y\\a b"', '"x\\ay\\a b"'],
  ['"\\f101" "\\10fffd 1"', '"\\f101" "\\10fffd 1"'],
  ['string.unquote("x\\a    y")', "x y"],
]);

testExpressions("lists", [
  ["x null y, null, z", "x y, z"],
  ["[] [null]", "[] []"],
  ["list.slash(1, 2 3)", "1 / 2 3"],
  ['"#{"x" ("y", z)}"', '"x y, z"'],
]);

testExpressions("compressed lists", [["list.slash(1, 2), x y", "1/2,x y"]], { style: "compressed" });

testExpressions("inspection", [
  ["meta.inspect(())", "()"],
  ["meta.inspect((x,))", "(x,)"],
  ["meta.inspect([x,])", "[x,]"],
  ["meta.inspect(((1, 2), 3 4, null))", "(1, 2), 3 4, null"],
  ["meta.inspect((1 2) list.slash(3, 4))", "(1 2) (3 / 4)"],
  ['meta.inspect(("x": (1, 2), y: (z: 3 4)))', '("x": (1, 2), y: (z: 3 4))'],
  ['meta.inspect(meta.get-function("nth", $module: "list"))', 'get-function("nth")'],
  ['meta.inspect(meta.get-module("list"))', 'get-module("list")'],
]);

testExpressionErrors([
  ["(x: 1)", /CSS has no way to write \(x: 1\)/],
  ["()", /CSS has no way to write \(\)/],
  ["1 (x: 1)", /CSS has no way to write/],
]);
