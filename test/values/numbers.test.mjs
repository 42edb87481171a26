import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("printing", [
  ["math.div(2, 3)", "0.6666666667"],
  ["meta.inspect(math.div(2, 3))", "0.6666666666666666"],
  ["0.12999999999999", "0.13"],
  ["-99.99999999996", "-100"],
  ["-0.00000000004", "0"],
  ["0 * -1px", "-0px"],
  ["2.5e-8", "0.000000025"],
  ["-1.25e22", "-12500000000000000000000"],
  ["math.div(-2em, 0)", "calc(-infinity * 1em)"],
  ["math.div(3px * 2em, 4s)", "calc(1.5px * 1em / 1s)"],
  ["4px/2em", "4px/2em"],
]);

testExpressions(
  "compressed printing",
  [
    ["0.25em", ".25em"],
    ["-0.25em", "-0.25em"],
    ["math.div(-2, 3)", "-.6666666667"],
    ["10.25", "10.25"],
    ["3px * 2em", "calc(6px*1em)"],
  ],
  { style: "compressed" },
);

testExpressions("units", [
  ["1in + 48px", "1.5in"],
  ["2 + 3em", "5em"],
  ["250ms - 1s", "-750ms"],
  ["1dppx + 48dpi", "1.5dppx"],
  ["math.div(1cm, 4mm)", "2.5"],
  ["math.div(6px, 1s) * 500ms", "3px"],
  ["math.div(1in, 1s) + math.div(96px, 1ms)", "calc(1001in / 1s)"],
  ["(-7 % 4) (7 % -4) (8 % -4)", "1 -1 0"],
  ["3 % math.div(-1, 0)", "calc(NaN)"],
]);

testExpressions("comparison", [
  ["0.1 + 0.2 == 0.3", "true"],
  ["0.1 + 0.2 > 0.3", "false"],
  ["1 == 1.00000000002", "false"],
  ["1turn == 400grad", "true"],
  ["3 == 3px", "false"],
  ["3 <= 3px", "true"],
  ["2px * 3s == 3000ms * 2px", "true"],
  ["math.div(0, 0) == math.div(0, 0)", "false"],
]);

testExpressionErrors([
  ["1px + 1em", /1px and 1em do not convert/],
  ["1px < 1s", /1px and 1s do not convert/],
  ["1PX + 1in", /do not convert/],
  ["1px * 1px - 1px", /do not convert/],
]);
