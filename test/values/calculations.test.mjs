import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("reduction", [
  ["calc(1in - 24px * 2)", "0.5in"],
  ["min(1in, 50px, 2cm) max(3, 2em)", "50px 3"],
  ["clamp(1px, 1in, 40px)", "40px"],
  ["round(up, 41px, 8px) round(down, -41px, 8px) round(to-zero, -41px, 8px) round(44px, 8px)", "48px -48px -40px 48px"],
  ["mod(-9px, 4px) rem(-9px, 4px)", "3px -1px"],
  ["hypot(5em, 12em) sqrt(81) pow(2, 5) log(81, 3) exp(0)", "13em 9 32 4 1"],
  ["sin(0.25turn) acos(0) atan2(1in, 96px)", "1 90deg 45deg"],
  ["abs(-2em) sign(-8)", "2em -1"],
]);

testExpressions("what the browser must finish", [
  ["calc(100% + -2 * 4px)", "calc(100% - 8px)"],
  ["calc(100% - calc(1em + 2px))", "calc(100% - (1em + 2px))"],
  ["calc((1em + 2px) / (3 * var(--n)))", "calc((1em + 2px) / (3 * var(--n)))"],
  ["calc(2 * calc(var(--sum)))", "calc(2 * (var(--sum)))"],
  ["calc(var(--x) / (2px * 1px))", "calc(var(--x) / (2px * 1px))"],
  ["calc(min(1em, 2px))", "min(1em, 2px)"],
  ["clamp(1rem, var(--rest))", "clamp(1rem, var(--rest))"],
  ["sign(5%) hypot(5%, 12%)", "sign(5%) hypot(5%, 12%)"],
  ["round(var(--how), 5px, 2px)", "round(var(--how), 5px, 2px)"],
]);

testExpressions("compression", [["min(0.5em + 1px, 2 * var(--x))", "min(.5em + 1px,2*var(--x))"]], {
  style: "compressed",
});

testExpressionErrors([
  ["calc(1em + 1s)", /do not measure the same thing/],
  ["calc(0 + 1em)", /do not measure the same thing/],
  ["calc(1em * 1em + 5%)", /compound units/],
  ["clamp(1px, 2px)", /takes 3 arguments, but got 2/],
  ["log(1, 2, 3)", /at most 2 arguments/],
  ["round(sideways, 5px, 2px)", /sideways is not a way of rounding/],
  ["round(down, 5px)", /needs a number and a step/],
  ["sqrt(9px)", /without units/],
  ["cos(1em)", /not an angle/],
]);
