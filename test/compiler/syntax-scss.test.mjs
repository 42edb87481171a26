import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { testAccepted, testRejected } from "../support/syntax.mjs";

testAccepted("scss", [
  ["a byte order mark and @charset", '\ufeff@charset "utf-8"; a { b: c }', "a { b: c; }"],
  ["every kind of line break", "// x\ra {\r\n// y\fb: c }", "a { b: c; }"],
  ["a long file that is not all ASCII", `// ${"é😀".repeat(99)}\n$é: 1; $è: 2; a { b: $é $è }`, "a { b: 1 2; }"],
  ["a declaration with no space", "a { b:c; d:e }", "a { b: c; d: e; }"],
  ["a selector that looks like one", "a { b:hover { c: d } }", "a b:hover { c: d; }"],
  ["such a selector with a comment", "a { b:not(.c) /* x */ > d { e: f } }", "a b:not(.c) > d { e: f; }"],
  ["nested properties", "a { b: 1 { c: 2; d: { e: 3 } } }", "a { b: 1; b-c: 2; b-d-e: 3; }"],
  ["property hacks", "a { *b: c; d/**/: e }", "a { *b: c; d/**/: e; }"],
  ["a custom property as text", "a { --b: $c  {d;e} #{1 + 1}; }", "a { --b: $c {d;e} 2; }"],
  [
    "escapes outside SassScript as written",
    String.raw`@\78 \79; a { \62: \63; --d: \65; }`,
    String.raw`@\78 \79; a { \62: c; --d: \65; }`,
  ],
  ["interpolation in a loud comment", "/* #{1 + 1} # */ // #{", "/* 2 # */"],
  ["comments between @if and @else", "@if false {} /* x */ @else { a { b: c } }", "a { b: c; }"],
  ["a list as the bound of @for", "@for $i from 1 + 1 through 3 { a { b: $i } }", "a { b: 2; } a { b: 3; }"],
  ["a content block with parameters", "@mixin m { @content (1) } a { @include m using ($x) { b: $x } }", "a { b: 1; }"],
  ["a CSS function", "@function --f(--x) { result: 1 + $y; }", "@function --f(--x) { result: 1 + $y; }"],
  ["an unknown at-rule", "@x#{1} y  z // w\n;", "@x1 y z;"],
  ["a media range", "@media (1px<width<=1px+1) { a { b: c } }", "@media (1px < width <= 2px) { a { b: c; } }"],
  ["media logic", "@media x AND (y:1),not (z) { a { b: c } }", "@media x and (y: 1), not (z) { a { b: c; } }"],
  [
    "each form of @supports",
    "@supports (x:1+1) and (not f(y)) and (z w) { a { b: c } }",
    "@supports (x: 2) and (not f(y)) and (z w) { a { b: c; } }",
  ],
  [
    "import modifiers",
    '@import "x" layer(y) supports(z:1+1) print, (w:1);',
    '@import "x" layer(y) supports(z: 2) print, (w: 1);',
  ],
  ["keyframe selectors", "@keyframes k { FROM, 1E1% { a: b } }", "@keyframes k { from, 1e1% { a: b; } }"],
  ["an @at-root query", "@media x { a { @at-root (without: MEDIA) { b: c } } }", "a { b: c; }"],
]);

testRejected("scss", [
  ["a missing semicolon", "a {\n  b: c\n  d: e;\n}", 3],
  ["an unclosed block, where the text ends", "a {\n  b: c;\n\n\n", 2],
  ["a brace that touches the colon of a custom property", "a {\n  --b:{c};\n}", 2],
  ["a stray brace", "a {}\n}", 2],
  ["an unclosed comment", "\n/* x", 2],
  ["@use after a rule", 'a {}\n@use "sass:math";', 2],
  ["a URL that gives no namespace", '\n@use "1x";', 2],
  ["an unknown flag", "$x: 1\n  !local;", 2],
  ["@return outside a function", "@mixin m {\n  @return 1;\n}", 2],
  ["@content outside a mixin", "a {\n  @content;\n}", 2],
  ["@else alone", "a {}\n@else {}", 2],
  ["a declaration in a function", "@function f() {\n  b: c;\n}", 2],
  ["a mixin under @if", "@if false {\n  @mixin m {}\n}", 2],
  ["@import in a mixin", '@mixin m {\n  @import "x";\n}', 2],
  ["a function with a reserved name", "@function\nurl() { @return 1 }", 2],
  ["a repeated parameter", "@mixin m(\n$x,\n$x...) {}", 2],
  ["@media among nested properties", "a { b: {\n  @media x {} } }", 2],
]);

const deprecations = [
  ["strict-unary", "$x: 1; $y: 2 -$x;"],
  ["if-function", "$x: if(true, 1, 2);"],
  ["elseif", "@if true {} @elseif false {}"],
  ["moz-document", "@-moz-document domain(x) {}"],
  [null, "@-moz-document url-prefix() {}"],
  ["duplicate-var-flags", "$x: 1 !default !default;"],
  ["misplaced-rest", "@mixin m { b: f($x..., 1) }"],
  ["function-name", "@function Url() { @return 1 }"],
  ["function-name", "$x: -ms-expression(1 + 1);"],
  [null, "$x: -ms-expression(y);"],
];

for (const [id, source] of deprecations) {
  test(`${source} gives ${id ?? "no warning"}`, () => {
    const ids = [];
    sass.compileString(source, { logger: { warn: (_, { deprecationType }) => ids.push(deprecationType.id) } });
    assert.deepEqual(ids, id === null ? [] : [id]);
  });
}

test("a line break among the comments after a nested selector's first name does not reach the output", () => {
  assert.equal(sass.compileString("a { b /* c */\nd, e { f: g } }").css, "a b d, a e {\n  f: g;\n}");
});
