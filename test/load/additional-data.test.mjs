import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import * as sass from "sasskit";
import { temporaryFolder } from "../support/folder.mjs";

const FILES = { "_theme.scss": "$gap: 1px !default;", "_base.scss": "@import url(f.css); base { a: b }" };

const rows = [
  ["a variable", "$a: 1;", "a.scss", "$a: 2 !default; p { q: $a }", "p{q:1}"],
  ["a module beside the entry", '@use "theme" with ($gap: 2px);', "a.scss", "p { q: theme.$gap }", "p{q:2px}"],
  ["a module in both", '@use "theme" as *;', "a.scss", '@use "sass:math"; p { q: math.abs(-$gap) }', "p{q:1px}"],
  ["the same module in both", '@use "theme";', "a.scss", '@use "theme"; p { q: theme.$gap }', "p{q:1px}"],
  ["CSS ahead of a @use", "o { p: q }", "a.scss", '@use "base";', '@import"f.css";o{p:q}base{a:b}'],
  ["SCSS for an indented entry", "@mixin m { q: r } o { p: q }", "a.sass", "p\n  +m", "o{p:q}p{q:r}"],
  ["indented text for an indented entry", "$a: 1\n=m\n  q: #{$a}", "a.sass", "p\n  +m", "p{q:1}"],
  ["text that a bundler has already put in", "o { p: q }", "a.scss", "o { p: q }\nr { s: t }", "o{p:q}r{s:t}"],
];

for (const [feature, additionalData, name, source, css] of rows) {
  test(`additionalData holds ${feature}`, (t) => {
    const entry = path.join(temporaryFolder(t, { ...FILES, [name]: source }), name);
    const result = sass.compile(entry, { additionalData, style: "compressed" });
    assert.equal(result.css, css);
    assert.ok(result.loadedUrls.every((url) => url.protocol === "file:"));
  });
}

test("additionalData moves no place in the entry", () => {
  const options = { additionalData: "$a: 1;\n\n$b: 2;", sourceMap: true };
  const source = "p {\n  q: r;\n}";
  assert.deepEqual(sass.compileString(source, options), sass.compileString(source, { sourceMap: true }));
  assert.throws(
    () => sass.compileString("p { q: $c }", options),
    ({ span }) => span.start.line === 0 && span.start.offset === 7,
  );
});

test("an error in additionalData shows its text", () => {
  assert.throws(() => sass.compileString("", { additionalData: "\n$a: $nowhere;" }), /2 . \$a: \$nowhere;/);
  assert.throws(() => sass.compileString("", { additionalData: 1 }), /additionalData option must be a string/);
});

test("additionalData reaches an evaluator that has moved to a worker", async () => {
  const importers = [
    { canonicalize: async () => new URL("u:m"), load: async () => ({ contents: "$n: 400;", syntax: "scss" }) },
  ];
  const functions = { "later($n)": ([n]) => sleep(0, n) };
  const source = "$sum: 0; @for $i from 1 through m.$n { $sum: $sum + later($i) } p { q: $sum }";
  const options = { additionalData: '@use "m";', importers, functions, style: "compressed" };
  assert.equal((await sass.compileStringAsync(source, options)).css, "p{q:80200}");
});
