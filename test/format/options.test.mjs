import assert from "node:assert/strict";
import { test } from "node:test";
import Comb from "sasskit/csscomb";
import { ConfigError, detect, format, FormatError } from "sasskit/format";

const SAME = null;
const order = (...groups) => ({ "sort-order": groups });

/** Rows of `[config, source, expected, syntax]`. */
const rows = [
  [{}, "A{ b :'c' ;\n\n\td:#FFF}  ", SAME],
  [
    { "always-semicolon": true },
    "a { b: c /* d */ } e { @include f } g { h: { i: j } }",
    "a { b: c /* d */; } e { @include f; } g { h: { i: j; } }",
  ],
  [{ "always-semicolon": true }, "a\n  b: c", SAME, "sass"],
  [
    { "block-indent": 2 },
    " a {\nb: c;\n      d,\n e {\nf: g;\n}\n}",
    " a {\n  b: c;\n  d,\n  e {\n    f: g;\n    }\n  }",
  ],
  [
    { "block-indent": 2, "space-before-closing-brace": "\n" },
    "a {\n    $m: (\n      b: c\n    );\n    /* d\n       e */ }",
    "a {\n  $m: (\n    b: c\n  );\n  /* d\n     e */\n}",
  ],
  [{ "block-indent": "\t" }, "a\n  // b\n   c\n  d\n    e: f\n", "a\n\t// b\n\t\tc\n\td\n\t\te: f\n", "sass"],
  [{ "block-indent": 0 }, "a\n  b: c\n", SAME, "sass"],
  [
    { "color-case": "upper" },
    "#abc { b: #abc url(#abc) element(#abc) #{#abc} }",
    "#abc { b: #ABC url(#abc) element(#abc) #{#abc} }",
  ],
  [{ "color-case": "lower" }, "@scope (#ABC) { a { --b: #ABC } }", "@scope (#ABC) { a { --b: #abc } }", "css"],
  [{ "color-shorthand": true }, "a { b: #aabbcc #aabbcd #aabbccdd }", "a { b: #abc #aabbcd #aabbccdd }"],
  [{ "color-shorthand": false }, "$a: #1aF;", "$a: #11aaFF;"],
  [
    { "element-case": "lower" },
    "UL:not(LI) .B foreignObject { @extend DIV }",
    "ul:not(li) .B foreignObject { @extend div }",
  ],
  [{ "eof-newline": true }, "a {}", "a {}\n"],
  [{ "eof-newline": true }, "", SAME],
  [{ "eof-newline": false }, "a {}\n\n", "a {}"],
  [{ "leading-zero": true }, "a { b: .5em -.5em #{$c}.5 }", "a { b: 0.5em -0.5em #{$c}.5 }"],
  [{ "leading-zero": false }, "a { b: 0.5em 10.5em -0.5 0 }", "a { b: .5em 10.5em -.5 0 }"],
  [
    { "lines-between-rulesets": 1 },
    "a {} // b\n// c\nd {}\n\n\n@if e {}\n@else {}",
    "a {} // b\n\n// c\nd {}\n\n@if e {}\n@else {}",
  ],
  [
    { quotes: "single" },
    `@charset "x"; a[b="c"] { d: "e'f\\"" "#{$g}" }`,
    `@charset "x"; a[b='c'] { d: 'e\\'f"' '#{$g}' }`,
  ],
  [{ quotes: "single" }, `a[b="#{$c}"] { --d: "#{$e}" }`, SAME],
  [{ quotes: "single" }, `a { b: ~"c'd" "@{e}" "f" }`, `a { b: ~"c'd" "@{e}" 'f' }`, "less"],
  [{ "remove-empty-rulesets": true }, "a{b{}}c{/**/}@mixin d{}", "c{/**/}@mixin d{}"],
  [{ "remove-empty-rulesets": true }, "%a{}.b{}.c{}d{@extend .b}", "%a{}.b{}d{@extend .b}"],
  [{ "remove-empty-rulesets": true }, ".a{}.b{}c{.a;}", ".a{}c{.a;}", "less"],
  [{ "remove-empty-rulesets": true }, "a\n  b\n  c: d\n", "a\n  c: d\n", "sass"],
  [
    { "space-before-colon": 1, "space-after-colon": 2 },
    "a:b { c:d; $e:f; --g:h; --i:; }",
    "a:b { c :  d; $e :  f; --g:  h; --i:; }",
  ],
  [{ "space-after-colon": 0 }, "a { b: c; d: e { f: g } --h: {} }", "a { b:c; d: e { f:g } --h: {} }"],
  [{ "space-after-colon": 0 }, "a\n  b: c\n  d: 1", "a\n  b: c\n  d:1", "sass"],
  [{ "space-before-combinator": 1, "space-after-combinator": 0 }, "> a>b  + c d {}", ">a >b +c d {}"],
  [{ "space-after-combinator": 0 }, "a\n  + b\n    c: d", SAME, "sass"],
  [
    { "space-before-selector-delimiter": 0, "space-after-selector-delimiter": "\n" },
    "a , b:is(c,d), // e\nf {}",
    "a,\nb:is(c,d), // e\nf {}",
  ],
  [{ "space-after-selector-delimiter": "\n" }, "a\n  b, c\n    d: e", "a\n  b,\n  c\n    d: e", "sass"],
  [{ "space-before-opening-brace": 1 }, "a\n{}b // c\n{}", "a {}b // c\n{}"],
  [
    { "space-after-opening-brace": 1, "space-before-closing-brace": 1 },
    "a{b:c}d{\ne:f // g\n}",
    "a{ b:c }d{ e:f // g\n}",
  ],
  [
    { "space-between-declarations": 1 },
    "a{b:c;\nd:e; // f\ng:h;\n/* i */\nj:k}",
    "a{b:c; d:e; // f\ng:h;\n/* i */\nj:k}",
  ],
  [{ "strip-spaces": true }, "a { \n b: 'c ' \t\n}  \n\n", "a {\n b: 'c '\n}\n"],
  [{ "tab-size": 2 }, "a {\n\tb:\t'\t';\n}", "a {\n  b:  '\t';\n}"],
  [
    { "unitless-zero": true },
    "@media (min-width: 0px) { a { b: 0px 0.0rem translate(0em, 1px) } }",
    "@media (min-width: 0) { a { b: 0 0 translate(0, 1px) } }",
  ],
  [
    { "unitless-zero": true },
    "$a: 0px; b { c: 0% 0s 0deg 0fr calc(0px + 1%) max(0px, 1em) f(0px) 0px + 1; --d: 0px; flex: 1 0px; #{$e}: 0px; @include g(0px) }",
    SAME,
  ],
  [
    { "vendor-prefix-align": true },
    "a {\n  -moz-b: -moz-c;\n  b: c;\n  d: e;\n}",
    "a {\n  -moz-b: -moz-c;\n       b:      c;\n  d: e;\n}",
  ],
  [
    order(["a", "b"], ["c"]),
    "x {\n  d: 1;\n\n  // about c\n  c: 1;\n  b: 1; // about b\n  a: 1\n}",
    "x {\n  a: 1;\n  b: 1; // about b\n\n  // about c\n  c: 1;\n\n  d: 1;\n}",
  ],
  [
    { ...order(["a"], ["b", "c"]), "space-between-declarations": "\n" },
    "x {c: 1; b: 1; a: 1}",
    "x {a: 1;\n\nb: 1;\nc: 1;}",
  ],
  [order("a", "b"), "x { b: 1; a: 1; // c\n}", "x { a: 1; // c\nb: 1;\n}"],
  [order("a", "...", "b"), "x { b: 1; z: 1; y: 1; a: 1; }", "x { a: 1; z: 1; y: 1; b: 1; }"],
  [{ ...order("..."), "sort-order-fallback": "abc" }, "x { z: 1; -o-z: 1; y: 1; }", "x { y: 1; z: 1; -o-z: 1; }"],
  [
    { ...order("$import", "$extend", "$variable", "$include", "a", "$include m"), "keep-meaning": false },
    "x { y {} @include m; a: $v; @include n; $v: 1; @extend %e; @import 'i'; }",
    "x { @import 'i'; @extend %e; $v: 1; @include n; a: $v; @include m; y {} }",
  ],
  [{ "sort-order": "zen" }, "a\n  color: red\n  top: 0", "a\n  top: 0\n  color: red", "sass"],
  [{ "colon-space": [1, 0], "combinator-space": [0, 1], "stick-brace": "\n" }, "a > b { c: d }", "a> b\n{ c :d }"],
  [{ "rule-indent": 2 }, "a { b: c; d: e\n}", "a {\n  b: c;\n  d: e\n}"],
  [
    "default",
    "a,b{c:'d';@include e;f>g{h:.5}}i{}",
    'a,\nb {\n  c: "d";\n  @include e;\n\n  f > g {\n    h: 0.5;\n  }\n}\n\ni {\n}\n',
  ],
  ["default", "\ufeffa{b:c}\r\nd{e:f}", "\ufeffa {\r\n  b: c;\r\n}\r\n\r\nd {\r\n  e: f;\r\n}\r\n"],
  ["csscomb", 'A{color:#FFCC00;\ntop:0px;\nfont:"b"}', "a\n{\n    font: 'b';\n\n    top: 0;\n\n    color: #fc0;\n}\n"],
  ["yandex", "a {\n  font: b;\n  top: 0;\n}", "a {\n  top: 0;\n\n  font: b;\n}"],
  [order("top", "..."), "a { __proto__: 1; constructor: 2; top: 0; }", "a { top: 0; __proto__: 1; constructor: 2; }"],
];

for (const [config, source, expected, syntax = "scss"] of rows) {
  test(`${JSON.stringify(config)} on ${JSON.stringify(source)}`, () => {
    const formatted = format(source, { config, syntax });
    assert.equal(formatted, expected ?? source);
    assert.equal(format(formatted, { config, syntax }), formatted);
  });
}

const badConfigs = [
  [{ "colour-case": "lower" }, /no option "colour-case". Did you mean "color-case"/],
  [JSON.parse('{ "__proto__": 1 }'), /no option "__proto__"/],
  [{ quotes: true }, /"quotes" takes "single" or "double", not true/],
  [{ "block-indent": "\n" }, /"block-indent" takes/],
  [{ "space-after-colon": 1e9 }, /"space-after-colon" takes/],
  [{ "sort-order": ["a", ["b"]] }, /"sort-order" takes/],
  [{ template: "missing.css" }, /missing\.css/],
  [[], /must be an object/],
  ["yandx", /no config file or preset "yandx". Did you mean yandex/],
];

for (const [config, message] of badConfigs) {
  test(`refuses the config ${JSON.stringify(config)}`, () => {
    assert.throws(
      () => format("", { config }),
      (error) => error instanceof ConfigError && message.test(error.message),
    );
  });
}

test("a syntax error has its place", () => {
  const isPlaced = (error) => error instanceof FormatError && error.line === 2 && error.column === 6;
  assert.throws(() => format("a {\r\n  b: (c;\r\n}"), isPlaced);
});

test("the options that formatted a text are detected in it", () => {
  const source = '@media x{A>b,c{top:0px;\n-moz-d:.5;\nd:"e";\ncolor:#FFCC00}}';
  const { exclude: _, "sort-order": __, ...options } = Comb.getConfig("csscomb");
  assert.deepEqual(detect(format(source, { config: options })), options);
});

test("nothing is detected for an option that the text does not show", () => {
  assert.deepEqual(detect("$a: 'b';\n"), {
    "eof-newline": true,
    quotes: "single",
    "space-after-colon": " ",
    "space-before-colon": "",
    "strip-spaces": true,
  });
});
