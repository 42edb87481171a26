import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { testAccepted, testRejected } from "../support/syntax.mjs";

testAccepted("scss", [
  ["attribute selectors", '[k=\'v\'], [k="v w"i], [n|k^="--v"] {t: 0}', '[k=v], [k="v w" i], [n|k^="--v"] { t: 0; }'],
  ["An+B", "li:nth-child( 3N + 2 of .on>b ) {t: 0}", "li:nth-child(3n+2 of .on > b) { t: 0; }"],
  ["namespaces", "svg|*, *|g, |i {t: 0}", "svg|*, *|g, |i { t: 0; }"],
  ["lists within lists", "h1, h2 { b, i {t: 0} }", "h1 b, h1 i, h2 b, h2 i { t: 0; }"],
  [
    "several parent selectors",
    "h1, h2 { & + &, i {t: 0} }",
    "h1 + h1, h1 i, h1 + h2, h2 i, h2 + h1, h2 + h2 { t: 0; }",
  ],
  ["suffixes", ".card, #nav, li:first { &-x.on {t: 0} }", ".card-x.on, #nav-x.on, li:first-x.on { t: 0; }"],
  ["a parent in a pseudo selector", "h1, h2 { p:not(&) {t: 0} }", "p:not(h1, h2) { t: 0; }"],
  ["combinators completed by nesting", "ul > { li { + { li {t: 0} } } }", "ul > li + li { t: 0; }"],
  ["placeholders in pseudo selectors", ":not(%x), p:is(%x, b), i:is(%x) {t: 0}", "*, p:is(b) { t: 0; }"],
  ["misplaced combinators", "p > + b, p ~, > i, :has(> u) {t: 0}", "> i, :has(> u) { t: 0; }"],
]);

testRejected("scss", [
  ["a parent in the middle of a compound", "p {\n  b& {t: 0}\n}", 2],
  ["a suffix at the top level", "p,\n&-x {t: 0}", 2],
  ["a suffix on an attribute, at the attribute", "p,\n[k] {\n  & {\n    &-x {t: 0}\n  }\n}", 2],
  ["a class joined to a combinator, at the combinator", "p > {\n  &.on {t: 0}\n}", 1],
  ["a formula with no offset", "\nli:nth-child(2n +) {t: 0}", 2],
]);

testRejected("css", [
  ["a placeholder", "\n%x {t: 0}", 2],
  ["a suffix", "p {\n  &-x {t: 0}\n}", 2],
  ["a trailing combinator", "p > {t: 0}", 1],
]);

const printed = [
  [
    "expanded",
    "@media print { h1,\nh2 { b, i {t: 0} } }",
    "@media print {\n  h1 b, h1 i,\n  h2 b,\n  h2 i {\n    t: 0;\n  }\n}",
  ],
  ["compressed", 'h1 > b,\n:is(p + i, u), [k="v w" i] {t: 0}', 'h1>b,:is(p+i,u),[k="v w"i]{t:0}'],
];

for (const [style, source, css] of printed) {
  test(`spaces and line breaks in ${style} selectors`, () =>
    assert.equal(sass.compileString(source, { style }).css, css));
}

const deprecated = [
  ["[k]b {t: 0}", ["adjacent-compounds"]],
  ["p > {t: 0}", ["bogus-combinators"]],
  ["p > > b {t: 0}", ["bogus-combinators"], "css"],
  ["p { > b {t: 0} }", [], "css"],
  ["p > { b {t: 0} }", []],
  ["> p {@extend b !optional}", ["bogus-combinators"]],
];

for (const [source, expected, syntax] of deprecated) {
  test(`deprecations of ${source}`, () => {
    const ids = [];
    sass.compileString(source, { syntax, logger: { warn: (_, { deprecationType }) => ids.push(deprecationType.id) } });
    assert.deepEqual(ids, expected);
  });
}
