import { testAccepted, testRejected } from "../support/syntax.mjs";

testAccepted("css", [
  ["Sass's keywords as names", "a { b: null and not true }", "a { b: null and not true; }"],
  ["two slashes in a value", "a { b: c//d }", "a { b: c//d; }"],
  ["escapes as written", String.raw`a { b: red\9; }`, String.raw`a { b: red\9; }`],
  ["a calculation", "a { b: calc((1px + 2px) * 3) }", "a { b: 9px; }"],
  ["native nesting", "a { &:hover { b: c } }", "a { &:hover { b: c; } }"],
  ["any @import as CSS", '@import "x";', '@import "x";'],
  ["a CSS function", "@function --f() { result: $x; }", "@function --f() { result: $x; }"],
]);

testRejected("css", [
  ["a silent comment", "\n// x", 2],
  ["a variable", "\n$x: 1;", 2],
  ["interpolation", 'a {\nb: "#{c}" }', 2],
  ["a Sass at-rule", "\n@mixin m {}", 2],
  ["a Sass function", "a {\nb: darken(red, 1%) }", 2],
  ["a namespace", "a {\nb: m.f() }", 2],
  ["a comparison", "a {\nb: 1 < 2 }", 2],
  ["nested properties", "a {\nb: { c: d } }", 2],
  ["several imports in one rule", '\n@import "x", "y";', 2],
  ["sass() in if()", "a {\nb: if(sass(true): c) }", 2],
]);
