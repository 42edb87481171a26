import assert from "node:assert/strict";
import { test } from "node:test";
import { compileIn, testStylesheets, testValues } from "../support/dialects.mjs";

const NAMES_LEGACY = /Hint: .*legacy dialect/;

testValues("legacy", [
  ["#102030 + #010101", "#112131"],
  ["#102030 - 32", "#000010"],
  ["3 * #405060", "#c0f0ff"],
  ["(#808080 / #020408)", "#402010"],
  ["#123 % 5", "#020401"],
  ["#888/2", "#888/2"],
  ["1 - #123", "1-#123"],
  ["rgba(1, 2, 3, 0.5) * 2", "rgba(2, 4, 6, 0.5)"],
  ["rgba(1, 2, 3, 0.5) + #123", /differ in alpha/],

  ["rgb(1.5, 2.4, 300)", "#0202ff"],
  ["hsl(0, 50, 50)", "#bf4040"],
  ["hsl(0, 120%, 50%)", "red"],
  ["mix(#000, #fff)", "gray"],
  ["scale-color(#123456, $lightness: 13%)", "#1b4e82"],
  ["call(get-function(grayscale), #123456)", "#343434"],
  ["grayscale(#123456) == #343434", "true"],
  ["hue(hsl(200, 0%, 50%))", "200deg"],
  ["saturate(darken(hsl(200, 0%, 50%), 10%), 20%)", "#526d7a"],

  ["calc( 1px+2px )", "calc( 1px+2px )"],
  ["calc(#{$eight}px * (1 + 1))", "calc(8px * (1 + 1))"],
  ["type-of(calc(1px))", "string"],

  ["2em == 2", "true"],
  ["2 != 2%", "false"],
  ["2em == 2px", "false"],
  ["(1px, (a: 2px)) == (1, (a: 2))", "true"],
  ["index(1px 2px, 2)", "2"],

  ['(2 / 3) "#{$eight / 3}"', '0.66667 "2.66667"'],
  ['"\\00a7"', '"\\00a7"'],
]);

// What Ruby Sass lacked is as in Sass 1.
testValues("legacy", [
  ["color.adjust(#123456, $lightness: 3%)", "#153c63"],
  ["oklch(50% 0.1 20)", "oklch(50% 0.1 20deg)"],
]);

testStylesheets("legacy", [
  ["a { b: 1px \\9; }", "a { b: 1px \\9; }"],
  ["$half: #888/2; a { b: $half }", "a { b: #444444; }"],
  ["@function f($c) { @return hue($c) } a { b: f(hsl(10, 0%, 0%)) f(hsl(20, 0%, 0%)) }", "a { b: 10deg 20deg; }"],
  ["a { b: 1; c { d: 2 } /* e */ f: 3 }", "a { b: 1; /* e */ f: 3; } a c { d: 2; }"],
  ["@mixin m { c { d: 2 } } a { @include m; b: 1 }", "a { b: 1; } a c { d: 2; }"],

  [".q.x.p, .p, .q { a: b } .r { @extend .p.q }", ".q.x.p, .x.r, .p, .q { a: b; }"],
  [".r { @extend .p.q } .s { @extend .r } .p.q { a: b }", ".p.q, .r, .s { a: b; }"],
  [".p.q { a: b } .p.x { c: d } .r { @extend .p.q; @extend .p.x }", ".p.q, .r { a: b; } .p.x, .r { c: d; }"],
  [".p .q { a: b } .r { @extend .p.q }", /no "\.p\.q" to extend/],
  [".p .q { a: b } .r { @extend .p.q !optional }", ".p .q { a: b; }"],
  [".p .q { a: b } .r { @extend .p .q }", /Only compound selectors/],
]);

testStylesheets(
  "legacy",
  [
    ["$n: top\na\n  :margin-#{$n} 1px * 2\n  b: c", "a { margin-top: 2px; b: c; }"],
    ["a\n  :font\n    :size 1em\n    weight: bold", "a { font-size: 1em; font-weight: bold; }"],
    ["a\n  b: 1px \\9\n  c: d", "a { b: 1px \\9; c: d; }"],
    ["a\n  :hover\n    :top 0", "a :hover { top: 0; }"],
    ["a\n  :hover b,\n  :focus b\n    :top 0", "a :hover b, a :focus b { top: 0; }"],
    ["a\n  :not(b)\n    :top 0", "a :not(b) { top: 0; }"],
  ],
  { syntax: "indented" },
);

test("the precision option overrides the dialect's", () => {
  assert.equal(compileIn("legacy", "a { b: (1 / 3) }", { precision: 2 }).css, "a { b: 0.33; }");
});

testValues("sass1", [
  ["#102030 + #010101", NAMES_LEGACY],
  ["#102030 * 2", NAMES_LEGACY],
  ["calc(1px+2px)", NAMES_LEGACY],
  ["calc(1px + 1s)", NAMES_LEGACY],
]);
testStylesheets("sass1", [[".p.q { a: b } .r { @extend .p.q }", NAMES_LEGACY]]);
testStylesheets("sass1", [["a\n  :width 1px", NAMES_LEGACY]], { syntax: "indented" });

test("an error that every dialect gives names none", () => {
  for (const source of ["a { b: (1 }", "a { b: 1px + 1s }", "a { b: red < blue }", "a { b: calc(#{$c}) }"]) {
    assert.throws(
      () => compileIn("sass1", source),
      ({ message }) => !message.includes("dialect"),
    );
  }
});
