import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("sass:math", [
  ["math.ceil(1.1em) math.floor(-1.1) math.round(-4.5) math.ceil(-0.5)", "2em -2 -5 0"],
  ["math.abs(-3%) math.percentage(0.125)", "3% 12.5%"],
  ["math.max(1in, 95px) math.min(4, 3em)", "1in 3em"],
  ["math.clamp(1px, 1in, 9px) math.clamp(5, 3, 1)", "9px 5"],
  ["math.hypot(1in, 72px)", "1.25in"],
  ["math.pow(3, 3) math.sqrt(-4) math.log(math.$e) math.log(32, 2)", "27 calc(NaN) 1 5"],
  ["math.cos(math.$pi) math.asin(1) math.atan2(-1px, 0px)", "-1 90deg -90deg"],
  ["math.unit(math.div(1em, 1s * 1px)) math.unit(math.div(1, 1s))", '"em/(s*px)" "s^-1"'],
  ["math.compatible(1cm, 1pt) math.compatible(1cm, 1em) math.is-unitless(1%)", "true false false"],
  ["math.random(1) (math.random() < 1)", "1 true"],
  ["comparable(1s, 1) unitless(2) percentage(2) abs($number: -1)", "true true 200% 1"],
]);

testExpressionErrors([
  ["math.floor(x)", /\$number: Expected a number, but got the string x/],
  ["math.round(math.div(1, 0))", /cannot be rounded/],
  ["math.min()", /at least one number/],
  ["math.clamp(0, 1px, 2px)", /\$number: .* do not convert/],
  ["math.pow(2px, 2)", /\$base: Expected a number without units/],
  ["math.random(0)", /\$limit: Expected 1 or more/],
  ["math.random(2.5)", /Expected an integer/],
]);
