// How an error's source is shown.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Folder } from "./support.mjs";

const excerpts = [
  ["a tab", "a {\ttop: $x }", ["1 | a {    top: $x }", "  |             ^^"]],
  ["wide characters", "/* 日本 */ a { top: $x }", ["1 | /* 日本 */ a { top: $x }", "  |                     ^^"]],
  ["a terminal escape", "/* \x1b[2J */ a { top: $x }", ["1 | /* ?[2J */ a { top: $x }", "  |                     ^^"]],
  ["Windows line ends", "a {\r\n  top: $x;\r\n}", ["2 |   top: $x;", "  |        ^^"]],
  [
    "a huge line",
    `a {${" ".repeat(5000)}top: $x }${"b{}".repeat(5000)}`,
    [`1 | ...${" ".repeat(45)}top: $x }${"b{}".repeat(33).slice(0, 98)}...`, `  | ${" ".repeat(53)}^^`],
  ],
  [
    "a span of many lines",
    "@error (\n  1,\n  2,\n  3,\n  4\n)",
    ["1 | @error (", "  | ^^^^^^^^", "2 |   1,", "  |   ^^", "  :", "5 |   4", "  |   ^", "6 | )", "  | ^"],
  ],
];

for (const [feature, input, rows] of excerpts) {
  test(`an excerpt with ${feature}`, () => {
    const lines = new Folder().run("--no-unicode -", { input }).stderr.split("\n");
    assert.deepEqual(lines.slice(lines.indexOf("  ,") + 1, lines.indexOf("  '")), rows);
  });
}
