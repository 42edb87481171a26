import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import * as sass from "sasskit";
import { Folder } from "../cli/support.mjs";

const USES = ["list", "map", "string", "selector", "meta"].map((name) => `@use "sass:${name}";`).join("");
const logger = sass.Logger.silent;
const nest = (open, middle, close, count) => open.repeat(count) + middle + close.repeat(count);
const forever = (start, next) => `$v: ${start}; $i: 0; @while true { $i: $i + 1; $v: ${next} }`;
const often = (start, next) => `$v: ${start}; @for $i from 1 to 99 { $v: ${next} } a { b: $v }`;
const recursing = (body) => `@mixin m { ${body} } .a { @include m }`;

/** Expects a short Sass error that names `limit` and points past the first line. */
function isPast(limit) {
  return (error) => {
    assert.ok(error instanceof sass.Exception, error.stack);
    assert.match(error.sassMessage, new RegExp(`\\b${limit}\\b`));
    assert.ok(error.span.start.line > 0 || limit === "sourceSize", error.message);
    assert.ok(error.message.length < 3000 && error.sassStack.split("\n").length < 50);
    return true;
  };
}

// prettier-ignore
const runaways = [
  ["an endless @while", "loopIterations", "@while true {}"],
  ["a @for to a huge number", "loopIterations", "@for $i from 1 through 1e15 {}"],
  ["endless warnings", "steps", "@while true { @warn a }"],
  ["a list that grows at the front", "steps", forever("()", "list.join(a, $v)")],
  ["media queries that double", "steps", recursing("@media (a), (b) { @include m }")],
  ["an endless function", "callDepth", "@function f($n) { @return f($n + 1) } a { b: f(1) }"],
  ["an endless mixin", "callDepth", recursing("b { @include m }")],
  ["an endless content block", "callDepth", `@mixin w { @content } ${recursing("@include w { @include m }")}`],
  ["a string that doubles by +", "stringLength", forever("a", "$v + $v")],
  ["a string that doubles by -", "stringLength", forever("a", "$v - $v")],
  ["a string that doubles by interpolation", "stringLength", forever("a", '"#{$v}#{$v}"')],
  ["a string that doubles in a CSS function", "stringLength", forever("a", "f($v, $v)")],
  ["a string that doubles by insertion", "stringLength", forever("a", "string.insert($v, $v, 1)")],
  ["a list that doubles", "collectionSize", forever("a b", "list.join($v, $v)")],
  ["units that double", "units", forever("1px", "$v * $v")],
  ["a selector list that doubles", "selectorLength", recursing("a, b { @include m }")],
  ["a selector that doubles", "selectorLength", recursing("& & { @include m }")],
  ["a pseudo selector that doubles", "selectorLength", recursing("&:not(&) { @include m }")],
  ["a selector that doubles as a value", "selectorLength", forever('".a, .b"', "selector.append($v, $v)")],
  ["extensions that multiply", "extendedSelectors", '$s: ""; @for $i from 1 to 40 { $s: "#{$s} .a#{$i}"; .b#{$i} { @extend .a#{$i} } } #{$s} { a: b }'],
  ["extensions that feed their own arguments", "extendedSelectors", "@for $i from 1 to 9 { .x:is(.c) + :has(> .p#{$i}) { @extend .x, .c; .b { @extend .c } } }"],
  ["a chain of 20,000 extensions", "extendedSelectors", ".a0 { b: c } @for $i from 1 through 20000 { .a#{$i} { @extend .a#{$i - 1} } }"],
  ["such a chain written backwards", "extendedSelectors", "@for $i from 20000 through 1 { .a#{$i} { @extend .a#{$i - 1} } } .a0 { b: c }"],
  ["100,000 parentheses", "nesting", `a { b: ${nest("(", "1", ")", 1e5)} }`],
  ["100,000 parentheses that could be a selector", "nesting", `a { b:${nest("(", "1", ")", 1e5)} }`],
  ["100,000 :not(", "nesting", `${nest(":not(", "a", ")", 1e5)} { a: b }`],
  ["100,000 :not( in a function", "nesting", `a { b: selector.parse("${nest(":not(", "a", ")", 1e5)}") }`],
  ["millions of tiny rules", "statements", "a{b:c}\n".repeat(4e6)],
  ["100,000 blocks", "nesting", nest("a {", "", "}", 1e5)],
  ["100,000 calls", "nesting", `a { b: ${nest("f(", "1", ")", 1e5)} }`],
  ["100,000 signs", "nesting", `a { b: ${"- ".repeat(1e5)}1 }`],
  ["100,000 additions", "nesting", `a { b: 1${" + 1".repeat(1e5)} }`],
  ["100,000 media conditions", "nesting", `@media ${nest("(", "a", ")", 1e5)} { a { b: c } }`],
  ["URLs that must be read twice", "nesting", `a { b: ${nest("url(#{", "1", "} x)", 40)} }`],
  ["if()s that must be read twice", "nesting", `a { b: ${nest("if(sass(", "1", "), 1, 2)", 40)} }`],
  ["printing a deep list", "nesting", "$v: a; @for $i from 1 to 1e5 { $v: [$v] } a { b: $v }"],
  ["comparing deep lists", "nesting", "$v: a; $w: a; @for $i from 1 to 1e5 { $v: [$v]; $w: [$w] } a { b: $v == $w }"],
];

for (const [runaway, limit, source] of runaways) {
  test(`${runaway} ends at the default limits`, async () => {
    assert.throws(() => sass.compileString(`${USES}\n${source}`, { logger }), isPast(limit));
    const options = { logger, functions: { "later()": async () => sass.sassNull } };
    await assert.rejects(sass.compileStringAsync(`${USES} $_: later();\n${source}`, options), isPast(limit));
  });
}

test("endless output ends within a heap of 1 GB", () => {
  const script =
    'try { require("sasskit").compileString("@while true { a { b: c } }") } catch (e) { console.log(e.message) }';
  const { stdout } = spawnSync(process.execPath, ["--max-old-space-size=1024", "-e", script], {
    cwd: import.meta.dirname,
  });
  assert.match(String(stdout), /outputNodes limit/);
});

// Each compiles with the limit at the given value, and not with it one lower.
// prettier-ignore
const edges = [
  ["sourceSize", 200, `/*${" ".repeat(200 - USES.length - 5)}*/`],
  ["statements", 8, "a { b: c; d: e }"],
  ["nesting", 3, "a { b { c { d: e } } }"],
  ["nesting", 3, "$a: (((1)));"],
  ["nesting", 3, ":is(:is(:is(a))) { b: c }"],
  ["callDepth", 5, "@function f($n) { @if $n == 1 { @return 1 } @return f($n - 1) } $a: f(5);"],
  ["loopIterations", 5, "@for $i from 1 through 5 {}"],
  ["loopIterations", 3, "@each $i in a b c {}"],
  ["loopIterations", 5, "$i: 0; @while $i < 5 { $i: $i + 1 }"],
  ["steps", 6, "@mixin m {} @for $i from 1 through 3 { @include m }"],
  ["stringLength", 6, "$a: abc + def;"],
  ["stringLength", 5, "a { b: c d e }"],
  ["collectionSize", 3, "$a: list.append(a b, c);"],
  ["collectionSize", 3, '$a: string.split("abc", "");'],
  ["collectionSize", 2, "$a: map.set((a: b), c, d);"],
  ["collectionSize", 2, "$a: map.merge((a: b), (c: d));"],
  ["selectorLength", 10, "a { b, c { d: e } }"],
  ["selectorLength", 10, '[a="b"]  c{ d: e }'],
  ["extendedSelectors", 2, "a { b: c } d, e { @extend a }"],
  ["outputNodes", 3, "a { b: c; d: e }"],
];

for (const [limit, value, body] of edges) {
  test(`${body.slice(0, 60)} needs a ${limit} limit of ${value}`, () => {
    const source = `${USES}\n${body}`;
    const compiler = sass.initCompiler();
    const importers = [{ canonicalize: () => new URL("a:b"), load: () => ({ contents: source, syntax: "scss" }) }];
    const { css } = compiler.compileString(source, { limits: { [limit]: value } });
    assert.equal(css, compiler.compileString('@use "a";', { importers, limits: { [limit]: Infinity } }).css);

    // What the compiler has kept from those two runs must not get past the tighter limit.
    const limits = { [limit]: value - 1 };
    assert.throws(() => compiler.compileString(source, { limits }), isPast(limit));
    assert.throws(() => compiler.compileString('@use "a";', { importers, limits }), new RegExp(limit));
    assert.throws(() => sass.renderSync({ data: source, limits, logger }), new RegExp(limit));
  });
}

for (const [what, limit, source] of [
  ["a list that holds itself twice", "stringLength", often("a", "$v $v")],
  ["a map that holds itself twice", "stringLength", often("a", "(a: $v, b: $v)")],
  ["a calculation that holds itself twice", "stringLength", often("var(--a)", "calc($v + $v)")],
  ["long output", "outputSize", "@for $i from 1 to 999 { a { b: c } }"],
]) {
  test(`printing ${what} ends at ${limit}`, () => {
    assert.throws(() => sass.compileString(`\n${source}`, { limits: { [limit]: 5000 } }), isPast(limit));
  });
}

test("a string that JavaScript cannot hold is a Sass error", () => {
  const limits = { stringLength: Infinity };
  assert.throws(() => sass.compileString(`\n${forever("a", "$v + $v")}`, { limits }), isPast("stringLength"));
});

test("limits hold for an evaluator that has moved to a worker", async () => {
  const source = "\n@while true { $a: later(); @for $i from 1 to 2000 {} }";
  const options = { limits: { loopIterations: 3000 }, functions: { "later()": async () => sass.sassNull } };
  await assert.rejects(sass.compileStringAsync(source, options), isPast("loopIterations"));
});

test("bad limits are refused", () => {
  assert.throws(() => sass.compileString("", { limits: { loops: 1 } }), /no limit called "loops"/);
  for (const steps of [0, -1, 1.5, NaN, "1"]) {
    assert.throws(() => sass.compileString("", { limits: { steps } }), /limits\.steps option must be/);
  }
});

test("--limit changes a limit", () => {
  const folder = new Folder({ "a.scss": "@for $i from 1 through 5 {}" });
  assert.equal(folder.run("--limit loopIterations=5 --limit steps=Infinity a.scss").status, 0);
  const { status, stderr } = folder.run("--limit=loopIterations=4 a.scss");
  assert.match(stderr, /loopIterations limit is 4[^]*a\.scss 1:/);
  assert.equal(status, 65);
  assert.equal(folder.run("--limit loops=5 a.scss").status, 64);
});

// Each runs in a process of its own, since code that has not been optimised yet takes the most stack.
// prettier-ignore
const deep = [
  ["function calls", "@function f($n) { @if $n > 0 { @each $x in 1 { @return $x + f($n - 1) } } @return 0 } a { b: f(1000) }"],
  ["function calls with locals", "@function f($n) { $r: 0; @if $n > 0 { $r: 1 + f($n - 1); $s: 1 } @return $r } a { b: f(1000) }"],
  ["mixins", "@mixin m($n) { @if $n < 1000 { @for $i from 1 to 2 { @include m($n + 1) } } @else { b: $n } } a { @include m(0) }"],
  ["content blocks", "@mixin w { @if true { @content } } @mixin m($n) { @if $n < 1000 { @include w { @include m($n + 1) } } @else { b: $n } } a { @include m(0) }"],
];

for (const [calls, source] of deep) {
  test(`1,000 nested ${calls} work`, () => {
    const { stdout, stderr } = new Folder().run("-s compressed -", { input: source });
    assert.deepEqual([stdout, stderr], ["a{b:1000}\n", ""]);
  });
}

test("a chain of 1,000 @forwards works, and again from what the first entry left", () => {
  const chain = Array.from({ length: 1000 }, (_, i) => [`_${i}.scss`, `@forward "${i + 1}";`]);
  const entry = '@use "0" as chain with ($v: 2); a { b: chain.$v }';
  const folder = new Folder({
    ...Object.fromEntries(chain),
    "_1000.scss": "$v: 1 !default;",
    "a.scss": entry,
    "b.scss": entry,
  });
  const { stderr } = folder.run("-s compressed --no-source-map a.scss:a.css b.scss:b.css");
  assert.deepEqual([stderr, folder.read("a.css"), folder.read("b.css")], ["", "a{b:2}\n", "a{b:2}\n"]);
});

test("20,000 @extends of one placeholder are within the limits", () => {
  const { css } = sass.compileString("%p { a: b } @for $i from 1 through 20000 { .a#{$i} { @extend %p } }");
  assert.equal(new Set(css.match(/\.a\d+/g)).size, 20_000);
});

test("a map merged up to 100,000 keys is within the limits", () => {
  const loop = "$m: (); @for $i from 1 through 100000 { $m: map.merge($m, (k#{$i}: $i)) }";
  const { css } = sass.compileString(`${USES} ${loop} a { b: list.length($m) map.get($m, k777) }`);
  assert.equal(css, "a {\n  b: 100000 777;\n}");
});
