// Small cases of what comparing with Dart Sass has turned up.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { testPrograms } from "../support/programs.mjs";

// prettier-ignore
testPrograms([
  ["calc-args() keeps every digit of an operation", '@use "sass:meta"; a { b: meta.calc-args(calc(1px / 3 + 1em)) }', "a { b: 0.3333333333333333px + 1em; }"],
  ["so does an operation beside a var()", "a { b: calc((1px / 3 + 1em) var(--a)) }", "a { b: calc((0.3333333333333333px + 1em) var(--a)); }"],
  ["the last digits of a negative remainder", '@use "sass:meta"; a { b: meta.inspect(-0.1 % -3) -1e-20 % -1 1e-20 % -1 }', "a { b: -0.10000000000000009 0 -1; }"],
  ["&& has a warning", "a { b: && }", "a { b: a a; }"],
  ["an indented selector with no children has a warning", '@use "a";', "a { c: d; }", { "a.sass": "a\n  b\n  c: d\ne,\nf" }],
]);

// Dart Sass gives "global" here, but only if the loop is there.
test("!global does not hide a local variable, even after an inner scope has had the same name", () => {
  const source = "@mixin m($v) { @each $v in x {} $v: global !global; a { b: $v } } $v: 0; @include m(local);";
  assert.equal(sass.compileString(source).css, "a {\n  b: local;\n}");
});
