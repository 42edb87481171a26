import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("sass:list", [
  ["list.length(x y z) list.length(x) list.length((x: 1, y: 2))", "3 1 2"],
  ["list.nth(x y z, -1), list.nth((x: 1, y: 2), 2)", "z, y 2"],
  ["list.set-nth([x, y], 1, z)", "[z, y]"],
  ["list.append((x, y), z w)", "x, y, z w"],
  ["list.append([x], y, slash)", "[x / y]"],
  ["list.join(x, (y, z))", "x, y, z"],
  ["list.join([x], y z, $bracketed: false)", "x y z"],
  ["list.zip(1 2 3, x y)", "1 x, 2 y"],
  ["list.index(1cm 1in, 96px) list.index((x: 1), x 1)", "2 1"],
  ["list.separator(()) list.separator((x: 1)) list.is-bracketed([])", "space comma true"],
  ["list-separator(append(x, y, comma)) nth(join(x, y), 2)", "comma y"],
]);

testExpressionErrors([
  ["list.nth(x y, 0)", /no item 0 in a list of 2/],
  ["list.set-nth(x y, -3, z)", /no item -3 in a list of 2/],
  ["list.append(x, y, dash)", /\$separator: Expected space, comma, slash or auto/],
  ["list.slash(x)", /at least two/],
]);
