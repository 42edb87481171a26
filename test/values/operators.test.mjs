import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("joining text", [
  ['"up" + per', '"upper"'],
  ['up + "per"', "upper"],
  ['2 + "nd"', '"2nd"'],
  ["null + x", "x"],
  ['"x" - y', '"x"-y'],
  ["-(x)", "-x"],
  ["(2/blue)", "2/blue"],
  ["alpha(opacity=20)", "alpha(opacity=20)"],
]);

testExpressions("equality", [
  ['x == "x"', "true"],
  ["(1 2) == (1, 2)", "false"],
  ["[1 2] == (1 2)", "false"],
  ["(x: 1, y: 2) == (y: 2, x: 1)", "true"],
  ["map.remove((x: 1), x) == ()", "true"],
  ["calc(1in + 5%) == calc(96px + 5%)", "true"],
  ["calc(1in + 5%) == calc(1in - 5%)", "false"],
  ["null == false", "false"],
]);

testExpressionErrors([
  ["blue + 1", /Cannot apply \+ to the color blue and the number 1/],
  ["x * 2", /Cannot apply \*/],
  ["x < y", /Cannot apply </],
  ["calc(1px + 5%) + 1px", /Cannot apply \+ to the calculation/],
  ["-(calc(1px + 5%))", /Cannot apply -/],
]);
