import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { convert, ConvertError } from "sasskit/convert";

/** Rows of `[feature, source, result, options]`. Results are given without their last line break. */
function testConversions(from, to, rows) {
  for (const [feature, source, result, options] of rows) {
    test(`${from} to ${to}: ${feature}`, () => assert.equal(convert(source, { from, to, ...options }), `${result}\n`));
  }
}

/** Rows of `[feature, braced, indented]`, each of which converts to the other. */
function testBothWays(braced, indented, rows) {
  testConversions(braced, indented, rows);
  testConversions(
    indented,
    braced,
    rows.map(([feature, one, other]) => [feature, other, one]),
  );
}

testBothWays("scss", "sass", [
  ["blank lines", "a {\n  b: c;\n\n\n  d: e;\n}\n\nf {\n  g: h;\n}", "a\n  b: c\n\n\n  d: e\n\nf\n  g: h"],
  ["the source's own indent", "a {\n\tb {\n\t\tc: d;\n\t}\n}", "a\n\tb\n\t\tc: d"],
  ["line comments", "// a\nb { // c\n  d: e; // f\n}", "// a\nb // c\n  d: e // f"],
  ["a starred comment", "/**\n * a\n *\n *   b\n */", "/**\n   a\n\n     b */"],
  ["a comment that opens on a line of its own", "/*\n * a\n * b\n */", "/*\n * a\n   b */"],
  [
    "clauses",
    "@if a {\n  @debug 1;\n} @else if b {}\n@else {\n  @debug 2;\n}",
    "@if a\n  @debug 1\n@else if b\n@else\n  @debug 2",
  ],
  [
    "a map on several lines",
    "a {\n  $b: (\n    c: 1, // d\n    e: 2\n  );\n}",
    "a\n  $b: (\n    c: 1, // d\n    e: 2\n  )",
  ],
  [
    "selectors on several lines",
    "a, // b\nc {\n  @at-root d,\n  e {\n    f: g;\n  }\n}",
    "a, // b\nc\n  @at-root d,\n  e\n    f: g",
  ],
  [
    "nested properties",
    "a {\n  b: c {\n    d: e;\n  }\n  f: {\n    g: h;\n  }\n}",
    "a\n  b: c\n    d: e\n  f:\n    g: h",
  ],
  [
    "empty blocks",
    "a {}\n@layer b {}\n@layer c;\n@mixin d {}",
    "a\n  // empty\n@layer b\n  // empty\n@layer c\n@mixin d",
  ],
  ["a selector that starts with an escape", "\\31 a {\n  b: c;\n}", "\\\\31 a\n  b: c"],
  ["a value that ends with an escape", "a {\n  b: 1px\\9;\n  c: d;\n}", "a\n  b: 1px\\9;\n  c: d"],
  ["a blank custom property", "a {\n  --b: ;\n  --c:;\n}", "a\n  --b: ;\n  --c:"],
]);

testConversions("scss", "sass", [
  ["minified text", "a{b:c;d:e}f{g:h}", "a\n  b: c\n  d: e\n\nf\n  g: h"],
  ["a value on several lines", "a {\n  b: c, // why\n    d;\n}", "a\n  // why\n  b: c, d"],
  ["a break inside a selector", "a\nb, c { d: e }", "a b,\nc\n  d: e"],
  ["a leading plus", "a { +b { c: d } }", "a\n  + b\n    c: d"],
  ["a block comment after a declaration", "a { b: c; /* d */ }", "a\n  b: c\n  /* d */"],
  ["a comment that Sass skips", "a {\n  b: c\n  /* d */\n}", "a\n  b: c\n  // d"],
  ["a comment after a custom property", "a { --b: c; // d\n}", "a\n  // d\n  --b: c"],
  ["a comment between clauses", "@if a {}\n/* b */\n@elseif c {}", "@if a\n@else if c\n  // b"],
  ["a function that Sass copies", "a { b: progid:c(d=1,\n  e=2) }", "a\n  b: progid:c(d=1, e=2)"],
  ["a comment without stars", "/* a\n   b */", "/* a b */"],
  ["the same with its lines kept", "/* a\n   b */", "/* a\n   b */", { exactComments: false }],
  ["another indent", "a {\n  $b: (\n    c: 1\n  );\n}", "a\n\t$b: (\n\t\tc: 1\n\t)", { indent: "tab" }],
  [
    "stripped comments",
    "/*! a */\n// b\nc { d: e /* f */ g; --h: i /* j */; }",
    "/*! a */\nc\n  d: e g\n  --h: i /* j */",
    { comments: "strip" },
  ],
  ["comments as lines", "/*\n * a\n * b\n */", "// a\n// b", { comments: "line" }],
  ["comments as blocks", "// a */ #{b}", '/* a * / #{"#"}{b} */', { comments: "block" }],
  [
    "loads",
    `@use 'a.scss';\n@forward "b.scss";\n@import "c.scss", "d.css";\n@include meta.load-css("e.scss");`,
    `@use 'A.SCSS'\n@forward "B.SCSS"\n@import "C.SCSS", "d.css"\n@include meta.load-css("E.SCSS")`,
    { updateLoad: (url) => url.toUpperCase() },
  ],
]);

testConversions("sass", "scss", [
  ["the short marks", "=a($b)\n  c: $b\nd\n  +a(1)", "@mixin a($b) {\n  c: $b;\n}\nd {\n  @include a(1);\n}"],
  ["imports without quotes", "@import a, b/c", '@import "a", "b/c";'],
  ["the old form of a declaration", "a\n  :b c", "a {\n  b: c;\n}"],
  ["a selector without a block", "a\n  b:hover", "a {\n  b:hover {}\n}"],
  ["a content block that is left out", "+a using ($b)", "@include a using ($b) {}"],
  ["comments that run on", "// a\n   b\n/* c\n   d", "// a\n// b\n/* c\n * d */"],
  ["a comment that Sass skips", "a\n  b: c /* d */", "a {\n  b: c /* d */;\n}"],
  [
    "braces on their own lines",
    "@if a\n  b: c\n@else\n  d: e",
    "@if a\n{\n    b: c;\n}\n@else\n{\n    d: e;\n}",
    { braces: "next-line", indent: 4 },
  ],
]);

testBothWays("css", "sugarss", [
  [
    "rules",
    "a,\nb {\n  c: d; /* e */\n}\n\n@media f {\n  g {\n    h: i;\n  }\n}",
    "a,\nb\n  c: d /* e */\n\n@media f\n  g\n    h: i",
  ],
  ["a value on several lines", "a {\n  b:\n    c\n    d;\n}", "a\n  b:\n    c\n    d"],
  ["empty blocks", "a {}\n@layer b {}\n@layer c;", "a\n  /* empty */\n@layer b\n  /* empty */\n@layer c"],
]);

testConversions("sugarss", "css", [
  ["line comments", "// a\nb\n  c: d // e", "/* a */\nb {\n  c: d; /* e */\n}"],
  [
    "a continued line",
    "@media a and \\\n  (b)\n  c >\n  d\n    e: f",
    "@media a and\n  (b) {\n  c >\n  d {\n    e: f;\n  }\n}",
  ],
]);

const compiled = (text, syntax) => sass.compileString(text, { syntax }).css.replace(/\n\s*/g, " ");

/** CSS that Sass would misread, and what it must compile to if not to itself. */
const CSS_MEANINGS = [
  ...["null", "a and b", "not a", "$a", "1 + 2", "1 +2", "(a)", "a//b", "a.b", "&", "darken(red, 10%)", "map_get(a, b)"]
    .concat("if(a, b, c)", "invert(red)", "abs(-1%)", '"#{a}"', "1*2 !important", "a !default", "var(--c, , d)")
    .map((value) => [`a { b: ${value}; }`]),
  ["a { --b: #{c}; }"],
  ["/* #{a} */"],
  ["@mixin a { b: c; }"],
  ["a { @extend b; }"],
  ["@media (a: $b) { c { d: e; } }"],
  ["@layer a//b;"],
  ['@import "a";', '@import url("a");'],
  ["a, b { &:hover { c: d } }", "a:hover, b:hover { c: d; }"],
  ["a, #b { c { d: e } }", ":is(a, #b) c { d: e; }"],
  ["a b { c & { d: e } }", "c :is(a b) { d: e; }"],
  ["a { > b & { c: d } }", ":is(a) > b :is(a) { c: d; }"],
];

for (const [css, expected = css] of CSS_MEANINGS) {
  test(`CSS keeps its meaning: ${css}`, () => {
    assert.equal(compiled(convert(css, { from: "css", to: "scss" }), "scss"), expected);
    assert.equal(compiled(convert(css, { from: "css", to: "sass" }), "indented"), expected);
  });
}

test("ordinary CSS gains no escapes", () => {
  const css = `@media (400px <= width) and (aspect-ratio: 16/9) {
  a {
    font: 1em/1.5 "b", c !important;
    width: calc((1px + 2%) * -1);
    color: rgb(0 0 0 / var(--d,));
    grid-area: 1 / span 2;
    background: url(//e/f.png);
  }
}
`;
  assert.equal(convert(css, { from: "css", to: "scss" }), css);
});

for (const [from, to, source, place, message] of [
  ["scss", "sass", "a {\n  b: (c;\n}", "2:6", /never closed/],
  ["css", "scss", "a {\n  &-b { c: d }\n}", "2:3", /join this name/],
  ["css", "sass", "a {\n  @scope (b) { c { d: e } }\n}", "2:3", /@scope/],
  ["css", "scss", "\nb: c;", "2:1", /outside a rule/],
  ["css", "sugarss", "a {\n  --b: { c: d };\n}", "2:8", /braces/],
  ["css", "sugarss", "a {\n  --b: c//d;\n}", "2:9", /as a comment/],
  ["css", "sugarss", "a {\n  b: c,;\n  d: e;\n}", "2:3", /cannot express/],
]) {
  test(`${from} to ${to} fails with a place: ${JSON.stringify(source)}`, () => {
    assert.throws(
      () => convert(source, { from, to }),
      (error) => {
        assert.ok(error instanceof ConvertError);
        assert.match(error.message, message);
        assert.equal(`${error.line}:${error.column}`, place);
        return true;
      },
    );
  });
}

test("line ends and a byte order mark are kept", () => {
  const source = "\ufeff/* a\r\n * b */\r\nc {\r\n  d: e;\r\n}";
  assert.equal(convert(source, { from: "scss", to: "sass" }), "\ufeff/* a\r\n   b */\r\nc\r\n  d: e\r\n");
});

for (const [options, message] of [
  [undefined, /"from" must be/],
  [{ from: "scss", to: "less" }, /"to" must be/],
  [{ from: "scss", to: "css" }, /Compile it/],
  [{ from: "sugarss", to: "scss" }, /css first/],
  [{ from: "scss", to: "sass", indent: 0 }, /"indent" must be/],
  [{ from: "scss", to: "sass", brace: "next-line" }, /no option "brace"/],
]) {
  test(`rejects the options ${JSON.stringify(options)}`, () => {
    assert.throws(() => convert("", options), { name: "TypeError", message });
  });
}
