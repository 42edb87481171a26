import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";

const sheets = [
  [
    "groups",
    "p { q: r; s { t: u } } v { w: x }",
    "p {\n  q: r;\n}\np s {\n  t: u;\n}\n\nv {\n  w: x;\n}",
    "p{q:r}p s{t:u}v{w:x}",
  ],
  [
    "invisible blocks",
    "@media print { @supports (q: r) { %p { q: r } s {} } } t { u: v }",
    "t {\n  u: v;\n}",
    "t{u:v}",
  ],
  ["unknown at-rules", "@layer p; @page { %q { r: s } }", "@layer p;\n@page {}", "@layer p;@page{}"],
  [
    "trailing comments",
    "p {\n  q: r; /* s */\n  /*! t */\n}",
    "p {\n  q: r; /* s */\n  /*! t */\n}",
    "p{q:r;/*! t */}",
  ],
  ["a lone comment", "p { /* q */ }", "p { /* q */ }", ""],
  ["a comment's indentation", "p {\n      /* q\n         r */\n}", "p {\n  /* q\n     r */\n}", ""],
  ["source map comments", "/*# sourceMappingURL=old.map */", "", ""],
  [
    "custom properties",
    "p {\n    --q: {\n      r: s;\n    };\n}",
    "p {\n  --q: {\n    r: s;\n  };\n}",
    "p{--q: { r: s; }}",
  ],
  ["imports", "@import url(p.css) print;", "@import url(p.css) print;", '@import"p.css"print'],
  [
    "keyframes",
    "@keyframes p { from, 50% { q: r } }",
    "@keyframes p {\n  from, 50% {\n    q: r;\n  }\n}",
    "@keyframes p{from,50%{q:r}}",
  ],
  ["text outside ASCII", "p { q: ü }", '@charset "UTF-8";\np {\n  q: ü;\n}', "\ufeffp{q:ü}"],
];

for (const [feature, source, expanded, compressed] of sheets) {
  test(`prints ${feature}`, () => {
    assert.equal(sass.compileString(source).css, expanded);
    assert.equal(sass.compileString(source, { style: "compressed" }).css, compressed);
  });
}

test("leaves the charset out on request", () => {
  assert.equal(sass.compileString("p { q: ü }", { style: "compressed", charset: false }).css, "p{q:ü}");
});

const escapes = [
  ['.café { q: "über 🌱x" }', '.caf\\e9{q:"\\fc ber \\1f331x"}'],
  [".é .p { q: r }", ".\\e9  .p{q:r}"],
  ['p { --q:"\\é\\\\é"}', 'p{--q:"\\e9\\\\\\e9"}'],
];

for (const [source, css] of escapes) {
  test(`asciiOnly escapes ${source}`, () => {
    assert.equal(sass.compileString(source, { style: "compressed", asciiOnly: true }).css, css);
  });
}
