import assert from "node:assert/strict";
import { test } from "node:test";
import { decode } from "@jridgewell/sourcemap-codec";
import * as sass from "sasskit";

/** Rows of `[feature, source, nested, compact]`. */
const sheets = [
  [
    "rules under their parents",
    "p { q: r; s { t: u; v { w: x } } } y { z: 0; top: 1 }",
    "p {\n  q: r; }\n  p s {\n    t: u; }\n    p s v {\n      w: x; }\n\ny {\n  z: 0;\n  top: 1; }",
    "p { q: r; }\np s { t: u; }\np s v { w: x; }\n\ny { z: 0; top: 1; }",
  ],
  [
    "a parent that prints nothing",
    "p { q { r: s } t { u: v } }",
    "p q {\n  r: s; }\np t {\n  u: v; }",
    "p q { r: s; }\np t { u: v; }",
  ],
  [
    "a query inside a rule",
    "p { q: r; @media print { s: t; u { v: w } } }",
    "p {\n  q: r; }\n  @media print {\n    p {\n      s: t; }\n      p u {\n        v: w; } }",
    "p { q: r; }\n@media print { p { s: t; }\n  p u { v: w; } }",
  ],
  [
    "rules inside a query",
    "@media print { p { q: r } s { t: u } }",
    "@media print {\n  p {\n    q: r; }\n\n  s {\n    t: u; } }",
    "@media print { p { q: r; }\n  s { t: u; } }",
  ],
  ["a selector of two lines", "p,\nq { r: s }", "p,\nq {\n  r: s; }", "p, q { r: s; }"],
  [
    "nested properties",
    "p { q: 1 { r: 2 } s: 3 }",
    "p {\n  q: 1;\n    q-r: 2;\n  s: 3; }",
    "p { q: 1; q-r: 2; s: 3; }",
  ],
  ["comments", "/* p\n * q */\n/*! r\n * s */", "/* p\n * q */\n/*! r\n * s */", "/* p q */\n/*! r\n * s */"],
  ["unknown at-rules", "@layer p; @page { %q { r: s } }", "@layer p;\n@page {}", "@layer p;\n@page {}"],
  ["nothing for placeholders and map links", "%p { q: r }\n/*# sourceMappingURL=old.map */", "", ""],
];

for (const [feature, source, nested, compact] of sheets) {
  test(`the classic styles print ${feature}`, () => {
    assert.equal(sass.compileString(source, { style: "nested" }).css, nested);
    assert.equal(sass.compileString(source, { style: "compact" }).css, compact);
  });
}

for (const style of ["expanded", "nested", "compact"]) {
  test(`a long ${style} stylesheet maps each declaration to its own`, () => {
    const source = Array.from({ length: 700 }, (_, i) => `%no { p: q }\n.é${i} {\n a${i}: 1;\n s {\n  b${i}: 2 } }`);
    const options = { style, sourceMap: true, sourceComments: true, linefeed: "crlf" };
    const { css, sourceMap } = sass.compileString(source.join("\n"), options);
    const [output, input] = [css.split("\n"), source.join("\n").split("\n")];
    const pairs = decode(sourceMap.mappings).flatMap((segments, line) =>
      segments.map(([column, , from, start]) => [output[line].slice(column), input[from].slice(start)]),
    );
    const declarations = pairs.filter(([printed]) => /^[ab]\d/.test(printed));
    assert.equal(declarations.length, 1400);
    for (const [printed, written] of declarations) assert.equal(printed.split(":")[0], written.split(":")[0]);
    assert.ok(css.startsWith('@charset "UTF-8";\r\n'));
  });
}
