import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { testAccepted, testRejected } from "../support/syntax.mjs";

testAccepted("scss", [
  ["@extend after its target", ".x {t: 0} .p {@extend .x} .q {@extend .x}", ".x, .q, .p { t: 0; }"],
  ["@extend before its target", ".p {@extend .x} .q {@extend .x} .x {t: 0}", ".x, .p, .q { t: 0; }"],
  ["a chain of @extends", "%x {t: 0} %y {@extend %x} .p {@extend %y}", ".p { t: 0; }"],
  ["a loop of @extends", ".p {t: 0; @extend .q} .q {t: 1; @extend .p}", ".p, .q { t: 0; } .q, .p { t: 1; }"],
  [
    "@extend with ancestors to weave",
    "nav .x {t: 0} aside .p {@extend .x}",
    "nav .x, nav aside .p, aside nav .p { t: 0; }",
  ],
  [
    "@extend with siblings to weave",
    ".m ~ .x {t: 0} .n + .p {@extend .x}",
    ".m ~ .x, .m ~ .n + .p, .m.n + .p { t: 0; }",
  ],
  [
    "@extend under :root",
    ":root .m .x {t: 0} .n .p {@extend .x}",
    ":root .m .x, :root .m .n .p, :root .n .m .p { t: 0; }",
  ],
  ["@extend that cannot unify", "p.x, #m.x {t: 0} b#n {@extend .x}", "p.x, #m.x { t: 0; }"],
  ["@extend beside a pseudo-element", ".x::after {t: 0} .p:hover {@extend .x}", ".x::after, .p:hover::after { t: 0; }"],
  [
    "@extend within pseudo selectors",
    ":not(.x), :is(.x) b {t: 0} .p {@extend .x}",
    ":not(.x):not(.p), :is(.x, .p) b { t: 0; }",
  ],
  ["a redundant extension", ".x, .x.m {t: 0} .m {@extend .x}", ".x, .m, .x.m { t: 0; }"],
  [
    "equal selectors with different histories",
    ".p.m.n {@extend %y !optional} .p .x {t: 0; @extend .x}",
    ".p .x { t: 0; }",
  ],
  [
    "extenders that share a parent",
    "%x {t: 0} .k { .p .q {@extend %x} &.q {@extend %x} } .q {@extend %x}",
    ".q, .k.q, .k .p .q { t: 0; }",
  ],
  [
    "@extend inside @media",
    "@media print { .x {t: 0} .p {@extend .x} } .q {@extend .x}",
    "@media print { .x, .q, .p { t: 0; } }",
  ],
]);

testRejected("scss", [
  ["a missing target", ".x {t: 0}\n.p {@extend .y}", 2],
  ["a compound target", ".p {@extend .x,\n  .y.z}", 2],
  ["@extend out of @media", ".x {t: 0}\n@media print {\n  .p {@extend .x}\n}", 3],
]);

test("a missing target comes with a suggestion", () => {
  assert.throws(() => sass.compileString("%button {t: 0} .p {@extend %buton}"), /Did you mean %button\?/);
});

test("a list too long to trim keeps its order and goes on being extended", () => {
  const names = Array.from({ length: 300 }, (_, i) => `.n${i}`);
  const source = `%x {t: 0} ${names.map((name) => `${name} {@extend %x}`).join(" ")} .late {@extend .n7}`;
  const expected = names.toReversed().join(",").replace(".n7,", ".n7,.late,");
  assert.equal(sass.compileString(source, { style: "compressed" }).css, `${expected}{t:0}`);
});

// The CSS is null where the target is out of reach.
const modules = [
  [
    "reaches upstream",
    { main: '@use "mid"; .p {@extend %x}', mid: '@use "base"; .q {@extend %x}', base: "%x {t: 0}" },
    ".q,.p{t:0}",
  ],
  [
    "passes through a module",
    { main: '@use "mid"; .p {@extend .q}', mid: '@use "base"; .q {@extend .x}', base: ".x {t: 0}" },
    ".x,.q,.p{t:0}",
  ],
  ["does not reach downstream", { main: '@use "base"; .x {t: 0}', base: ".p {@extend .x}" }, null],
  ["does not reach a sibling", { main: '@use "base"; @use "side";', base: ".x {t: 0}", side: ".p {@extend .x}" }, null],
  ["does not reach a private placeholder", { main: '@use "base"; .p {@extend %-x}', base: "%-x {t: 0}" }, null],
];

for (const [behaviour, files, css] of modules) {
  test(`@extend ${behaviour}`, () => {
    const importer = {
      canonicalize: (url) => new URL(url, "m:/"),
      load: (url) => ({ contents: files[url.pathname.slice(1)], syntax: "scss" }),
    };
    const compile = () => sass.compileString(files.main, { style: "compressed", importers: [importer] }).css;
    if (css === null) assert.throws(compile, { sassMessage: /There is no .* to extend/ });
    else assert.equal(compile(), css);
  });
}
