import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { compileIn, testStylesheets, testValues } from "../support/dialects.mjs";

const NAMES_SASS1 = /Hint: .*sass1 dialect/;

testValues("sass2", [
  ["$eight / 4", "8 / 4"],
  ["(12px/3)", "12px / 3"],
  ["1 + 2/3 * 4", "3 / 12"],
  ["list.nth(a b/c d, 1)", "a b"],
  ["list.separator((a/b, c))", "comma"],
  ["list.length([a/b/c])", "3"],
  ["a/ /b", "a / / b"],
  ["/ a", "/a"],
  ["rgb(0 0 $eight / 0.5)", "rgba(0, 0, 8, 0.5)"],
  ["calc(1px + $eight * 1px / 2 * 3 - 2px)", "11px"],
  ["calc(20px - 8px / 2 - 1px)", "15px"],
  ["calc(1px / var(--a) / 2)", "calc(1px / var(--a) / 2)"],
  ["min(9 / 2, 7)", "4.5"],
  ["abs(-5%)", "abs(-5%)"],
  ["darken(red, 5%) hue(red)", "darken(red, 5%) hue(red)"],
  ['meta.function-exists("darken")', "false"],
  ["color.adjust(blue, $alpha: -25%)", "rgba(0, 0, 255, 0.75)"],
  ["math.random(1em)", "1em"],
  ["meta.calc-name(calc(1px + 1%))", "calc"],
  ["-o-expression($eight + 1)", "-o-expression(9)"],
  ['selector.unify("> p", ".q")', "> p.q"],
  ['selector.replace(".p:is(.q)", ".q", "em")', "em.p"],

  ["($eight / 2) * 1px", NAMES_SASS1],
  ["math.ceil($eight / 3)", NAMES_SASS1],
  ["color.mix(darken(red, 5%), blue)", NAMES_SASS1],
  ["darken($color: red, $amount: 5%)", NAMES_SASS1],
  ['meta.get-function("lighten")', NAMES_SASS1],
  ['meta.call("rgb", 1, 2, 3)', NAMES_SASS1],
  ['meta.feature-exists("at-error")', NAMES_SASS1],
  ["color.green(red)", NAMES_SASS1],
  ["color.opacity(0.5)", NAMES_SASS1],
  ["hsl(10, 20, 30)", NAMES_SASS1],
  ["list.nth(a b, 2px)", NAMES_SASS1],
  ["1 -$eight", NAMES_SASS1],
  ["math.max((1 2)..., 3)", NAMES_SASS1],
  ["-o-url(a!b)", NAMES_SASS1],
  ['selector.parse("p + > q")', NAMES_SASS1],
  ['selector.is-superselector("> p", "p")', NAMES_SASS1],
]);

testStylesheets("sass2", [
  ["@media (aspect-ratio: 4/3) { a { b: c } }", "@media (aspect-ratio: 4 / 3) { a { b: c; } }"],
  ["@-moz-document anything(a) { b { c: d } }", "@-moz-document anything(a) { b { c: d; } }"],
  ["a > { b { c: d } }", "a > b { c: d; }"],
  [":has(.p.q) { a: b } .r { @extend .p }", ":has(.q:is(.p, .r)) { a: b; }"],
  [":is(.p.q).s { a: b } .r { @extend .p }", ".q:is(.p, .r).s { a: b; }"],
  [":where(.p > .q) { a: b } .r .s { @extend .p }", ":where(:is(.p, .r .s) > .q) { a: b; }"],
  [":is(.p) { a: b } .q { @extend .p } .r { @extend .q }", ":is(.p, .q, .r) { a: b; }"],
  [":not(.p.q) { a: b } .r { @extend .p }", ":not(.p.q):not(.q.r) { a: b; }"],

  ["a { $b: 1 !global }", NAMES_SASS1],
  ["$a: 1 !default !default;", NAMES_SASS1],
  ["@function URL() { @return 1 }", NAMES_SASS1],
  ["@function f() { @if false {} @elseif true { @return 1 } }", NAMES_SASS1],
  ['@use "a" with ($-b: 1);', NAMES_SASS1],
  ["> a { b: c }", NAMES_SASS1],
  ["a + { b: c }", NAMES_SASS1],
  ["a > { + b {} }", NAMES_SASS1],
  ["a { b: c } d ~ { @extend a }", NAMES_SASS1],
]);

testStylesheets("sass2", [["a { b: 1/2 red(c) }", "a { b: 1 / 2 red(c); }"]], { syntax: "css" });

test("list.slash() is deprecated in sass2 alone", () => {
  const source = '@use "sass:list"; a { b: list.slash(1, 2) }';
  assert.deepEqual(compileIn("sass2", source).deprecations, ["list-slash"]);
  assert.deepEqual(compileIn("sass2", source, { silenceDeprecations: ["list-slash"] }).deprecations, []);
  assert.deepEqual(compileIn("sass1", source).deprecations, []);
});

test("a custom function may take the name of a removed one", () => {
  const functions = { "darken($color, $amount)": () => new sass.SassNumber(1) };
  assert.equal(compileIn("sass2", "a { b: darken(red, 5%) }", { functions }).css, "a { b: 1; }");
});
