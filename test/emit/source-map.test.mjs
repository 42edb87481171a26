import assert from "node:assert/strict";
import { test } from "node:test";
import { decode } from "@jridgewell/sourcemap-codec";
import * as reference from "dart-sass-js";
import * as sass from "sasskit";

function segments(compiler, source, options) {
  return decode(compiler.compileString(source, { sourceMap: true, ...options }).sourceMap.mappings);
}

const sheets = [
  ["nested rules", "p,\nq {\n  r: s;\n  t {\n    u:\n      v;\n  }\n}"],
  ["a variable's value", "$p: 1px;\nq {\n  r: $p;\n}"],
  [
    "at-rules",
    '@import "p.css";\n@media print {\n  @supports (q: r) {\n    @page :first {\n      s: t;\n    }\n  }\n}',
  ],
  ["text of several lines", "/*! p\n q */\nr {\n  --s: {\n    t: u;\n  };\n}"],
  ["a block that turns out empty", "@media print {\n  %p { q: r }\n}\ns {\n  t: u;\n}"],
  [
    "more lines than a batch, and more pieces than a chunk",
    "@for $i from 1 through 600 {\n  .p#{$i} {\n    q: ü $i;\n  }\n  %r { s: t }\n}",
  ],
  ["a charset", "p {\n  q: ü;\n  r: s;\n}"],
];

for (const [feature, source] of sheets) {
  for (const style of ["expanded", "compressed"]) {
    test(`maps ${feature} as Dart Sass does, ${style}`, () => {
      assert.deepEqual(segments(sass, source, { style }), segments(reference, source, { style }));
    });
  }
}

test("follows the escapes of asciiOnly", () => {
  const [line] = segments(sass, "p {\n  q: ü;\n  r: s;\n}", { style: "compressed", asciiOnly: true });
  assert.deepEqual(line.at(-1), ["p{q:\\fc;".length, 0, 2, 2]);
});
