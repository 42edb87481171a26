import { testAccepted, testRejected } from "../support/syntax.mjs";

testAccepted("indented", [
  ["blocks with blank lines", "\na\n\n  b: c\n   \n  d\n    e: f\n", "a { b: c; } a d { e: f; }"],
  ["tabs and CRLF", "a\r\n\tb: c\r\n", "a { b: c; }"],
  ["optional semicolons", "$x: 1;\na\n  b: $x; // y\n  c: d", "a { b: 1; c: d; }"],
  ["= and +", "=m($x)\n  b: $x\na\n  +m(1)\n  + c\n    d: e", "a { b: 1; } a + c { d: e; }"],
  ["a selector continued after a comma", "a, // x\nb\n  c: d", "a, b { c: d; }"],
  ["a colon with no space as a selector", "a\n  b:hover\n    c: d", "a b:hover { c: d; }"],
  ["nested properties", "a\n  b:\n    c: d", "a { b-c: d; }"],
  ["lines inside brackets", "a\n  b: f(1,\n2) [x\n      y]", "a { b: f(1, 2) [x y]; }"],
  ["a line that ends with an operator", "a\n  b: 1 +\n2", "a { b: 3; }"],
  ["a header over several lines", "@each $x\n  in\n  1\n  a\n    b: $x", "a { b: 1; }"],
  [
    "@else at the depth of its @if",
    "a\n  @if true\n    @if false\n      b: 1\n  @else\n    b: 2\n  c: d",
    "a { c: d; }",
  ],
  ["a silent comment with lines under it", "// x\n  y: z\na\n  b: c", "a { b: c; }"],
  ["a loud comment with no end", "/* x\n\n  #{1 + 1}\na\n  b: c", "/* x * * 2 */ a { b: c; }"],
  ["an import without quotes", "@import x.css", '@import "x.css";'],
]);

testRejected("indented", [
  ["an indented first line", "  a\n    b: c", 1],
  ["an indented first line after blank ones", "\n\n  a\n    b: c", 3],
  ["uneven indentation", "a\n    b: c\n  d: e", 3],
  ["tabs after spaces", "a\n  b: c\nd\n\te: f", 4],
  ["a line under a variable", "$x: 1\n  b: c", 2],
  ["two statements on a line", "a\n  b: c; d: e", 2],
  ["a comma that starts a line, where the selector broke off", "a\n, b\n  c: d", 1],
  ["braces", "\na {\n  b: c\n}", 2],
  ["text after a comment", "\n/* x */ a", 2],
]);
