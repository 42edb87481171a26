// Small cases of what comparing with Dart Sass has turned up.
import { testPrograms } from "../support/programs.mjs";

// prettier-ignore
testPrograms([
  ["calc-args() keeps every digit of an operation", '@use "sass:meta"; a { b: meta.calc-args(calc(1px / 3 + 1em)) }', "a { b: 0.3333333333333333px + 1em; }"],
  ["so does an operation beside a var()", "a { b: calc((1px / 3 + 1em) var(--a)) }", "a { b: calc((0.3333333333333333px + 1em) var(--a)); }"],
  ["the last digits of a negative remainder", '@use "sass:meta"; a { b: meta.inspect(-0.1 % -3) -1e-20 % -1 1e-20 % -1 }', "a { b: -0.10000000000000009 0 -1; }"],
  ["&& has a warning", "a { b: && }", "a { b: a a; }"],
  ["an indented selector with no children has a warning", '@use "a";', "a { c: d; }", { "a.sass": "a\n  b\n  c: d\ne,\nf" }],
]);
