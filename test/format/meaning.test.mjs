import assert from "node:assert/strict";
import { test } from "node:test";
import * as reference from "dart-sass-js";
import * as sass from "sasskit";
import { format } from "sasskit/format";
import { outlineOf } from "../support/format.mjs";
import { seeded } from "../support/random.mjs";

const nameOf = (statement) =>
  /^@(\w+)/.exec(statement)?.[0].replace("@", "$") ??
  (/^(m\.)?\$/.test(statement) ? "$variable" : statement.split(":")[0]);

/** Whether an order that asks for `second` before `first` gets it. */
function swaps(first, second, around = "a { BODY }") {
  const source = around.replace("BODY", () => `${first} ${second}`);
  return format(source, { config: { "sort-order": [nameOf(second), nameOf(first)] } }) !== source;
}

const overlapping = [
  ["margin", "margin-top"],
  ["inset", "top"],
  ["font", "line-height"],
  ["font", "font-kerning"],
  ["border", "border-image-source"],
  ["border-color", "border-top"],
  ["margin-inline-start", "margin-left"],
  ["padding-block", "padding"],
  ["inline-size", "height"],
  ["-webkit-transform", "transform"],
  ["-webkit-transition", "transition-delay"],
  ["-moz-border-radius-topleft", "border-radius"],
  ["-webkit-margin-start", "margin-right"],
  ["word-wrap", "overflow-wrap"],
  ["page-break-after", "break-after"],
  ["grid-gap", "row-gap"],
  ["place-items", "align-items"],
  ["*zoom", "ZOOM"],
  ["font", "font-unheard-of"],
  ["all", "color"],
  ["#{$a}", "color"],
  ["--#{$a}", "--b"],
];
const independent = [
  ["margin-top", "margin-left"],
  ["margin-inline-start", "margin-block-end"],
  ["border", "border-radius"],
  ["outline", "outline-offset"],
  ["width", "max-width"],
  ["--a", "--A"],
  ["--#{$a}", "color"],
];

for (const [pairs, moves] of [
  [overlapping, false],
  [independent, true],
]) {
  for (const [a, b] of pairs) {
    test(`${a} and ${b} ${moves ? "swap" : "keep their order"}`, () => {
      assert.deepEqual([swaps(`${a}: 1;`, `${b}: 2;`), swaps(`${b}: 2;`, `${a}: 1;`)], [moves, moves]);
    });
  }
}

const COUNTER = "@function next() { $n: $n + 1 !global; @return $n } a { BODY }";
const statements = [
  ["top: $a;", "$a: 1;", false],
  ["$a-b: 1;", "top: $a_b;", false],
  ["top: $a;", "$b: 1;", true],
  ['top: "#{$a}";', "$a: 1;", false],
  ["top: 0; /* #{$a} */", "$a: 1;", false],
  ["top: f();", "$a: 1;", true],
  ["top: f();", "$a: 1 !global;", false],
  ["top: f();", "m.$a: 1;", false],
  ["top: f();", "$a: 1;", false, "@if true { BODY }"],
  ["top: f();", "$a: 1;", false, "a { $a: 0; @function f() { @return $a } BODY }"],
  ["top: variable-exists(a);", "$a: 1;", false],
  ["top: next();", "left: next();", false, COUNTER],
  ["@include a;", "top: 0;", false],
  ["top: 0;", "@import 'a';", false],
  ["@content;", "top: 0;", false],
  ["b { top: 1px }", "top: 0;", false],
  ["@if $a { top: 1px }", "top: 0;", false],
  ["top: 0;", "@extend %a;", true],
  ["font: { size: 1px }", "font-size: 2px;", false],
  ["font: { size: 1px }", "top: 0;", true],
];

for (const [first, second, moves, around] of statements) {
  test(`${second} ${moves ? "passes" : "stays after"} ${first} in ${around ?? "a rule"}`, () => {
    assert.equal(swaps(first, second, around), moves);
  });
}

const PRELUDE = `@use "sass:math";
$a: 1px; $b: 0px; $n: 0;
@function gap() { @return $a * 2; }
@mixin box { margin: 0.5em; $a: 3px !global; }
%base { color: #FFCC00 }
.empty {}
`;
const STATEMENTS = [
  "$a: $a + 1px;",
  "$b: $a;",
  "$a: 5px !global;",
  "top: $a;",
  "top: 0px;",
  "left: gap();",
  "width: calc(0px + 10%);",
  "height: $b + 1;",
  "margin: 0px auto;",
  "margin: math.div($a, 2);",
  "color: #AABBCC; // why\n",
  'content: "it\'s";',
  "/* note */",
  "// aside\n",
  "@include box; /* a\n b */",
  "--x: 0px;",
  "-webkit-order: 1;\norder: 1;",
  "font: { size: $a; }",
  "@include box;",
  "@extend %base;",
  "@extend .empty;",
  "@if $a > 1px { top: 2px; $b: 4px; }",
  "B>i,u { left: $b; z-index: 1 }",
  "@media (min-width: 0px) { color: red; top: $a }",
];

function randomStylesheet(seed) {
  const { pick } = seeded(seed);
  const body = () => Array.from({ length: 9 }, () => pick(STATEMENTS) + pick([" ", "\n  ", "\n\n"])).join("");
  return `${PRELUDE}.a { ${body()} }\n.b {${body()}}`;
}

for (const config of ["default", "csscomb", "zen", "yandex"]) {
  test(`the ${config} preset keeps the rules and declarations, and is done in one run`, () => {
    for (let seed = 0; seed < 60; seed++) {
      const source = randomStylesheet(seed);
      const formatted = format(source, { config });
      const outline = (text) => outlineOf((seed < 5 ? reference : sass).compileString(text).css);
      assert.deepEqual(outline(formatted), outline(source), `seed ${seed}`);
      assert.equal(format(formatted, { config }), formatted, `seed ${seed}`);
    }
  });
}

const SPACES = [
  "after-colon",
  "before-colon",
  "after-combinator",
  "after-opening-brace",
  "before-opening-brace",
  "before-closing-brace",
  "after-selector-delimiter",
  "between-declarations",
];

function randomConfig(seed) {
  const { pick } = seeded(seed);
  return {
    ...Object.fromEntries(SPACES.map((place) => [`space-${place}`, pick([null, null, 0, 1, "\n", "\n\t"])])),
    "block-indent": pick([null, 2, "\t"]),
    "lines-between-rulesets": pick([null, 0, 1]),
    "remove-empty-rulesets": pick([true, false]),
    "sort-order": pick([null, "csscomb", [["$variable"], ["$extend"], ["..."], ["$include"]]]),
    "sort-order-fallback": pick([null, "abc"]),
    "strip-spaces": pick([true, false]),
    "tab-size": pick([null, 4]),
    "vendor-prefix-align": pick([true, false]),
  };
}

test("so does any mix of options", () => {
  for (let seed = 0; seed < 200; seed++) {
    const source = randomStylesheet(seed);
    const config = randomConfig(seed);
    const formatted = format(source, { config });
    const outline = (text) => outlineOf(sass.compileString(text).css);
    assert.deepEqual(outline(formatted), outline(source), `seed ${seed}`);
    assert.equal(format(formatted, { config }), formatted, `seed ${seed}`);
  }
});

for (const [what, source, syntax, config, expected] of [
  ["a new semicolon", "a { b: c /* d */ }", "scss", { "always-semicolon": true }, "a { b: c /* d */; }"],
  [
    "a form feed in a comment",
    "a\n  /* b\f    c\n  d: e\n",
    "sass",
    { "block-indent": "\t" },
    "a\n\t/* b\f\t\t\tc\n\td: e\n",
  ],
]) {
  test(`${what} leaves the CSS as it was`, () => {
    const cssOf = (text) => sass.compileString(text, { syntax: syntax === "sass" ? "indented" : syntax }).css;
    assert.equal(format(source, { syntax, config }), expected);
    assert.equal(format(expected, { syntax, config }), expected);
    assert.equal(cssOf(expected), cssOf(source));
  });
}
