// A Compiler reuses parsed files and evaluated modules. Whatever is edited, it must do just what a fresh compile does.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { seeded } from "../support/random.mjs";

const MODULES = 5;

function loadRule(random, target) {
  const settings = random.pick(["", "", "", "", "", ` with ($v: ${random.below(2)})`]);
  return `${random.pick(["", "", "", `/* before m${target} */`])} @use "m${target}"${settings};`;
}

function statement(random, self, used) {
  const n = random.below(3);
  const own = [
    `.c${self} { v: $v f(${n}) }`,
    `%p${self} { p: ${n} }`,
    `$v: ${n};`,
    `@warn "w${self} #{$v}";`,
    `@debug $v;`,
    `@import "shared";`,
    `.old { a: old(${n}) }`,
    `@media print { .m${self} { b: maybe(${n}) } }`,
  ];
  if (random.chance(6)) return random.pick([`.id { a: string.length(string.unique-id()) }`, `.js { a: count() }`]);
  if (used.length === 0 || random.chance(40)) return random.pick(own);
  const other = `m${random.pick(used)}`;
  return random.pick([
    `${other}.$v: ${n};`,
    `@include ${other}.bump;`,
    `.r${self} { a: ${other}.$v ${other}.f(${n}) ${other}.old(${n}) }`,
    `$copy: ${other}.f(1); .k { a: $copy }`,
    `.e${self} { @extend %p${other.slice(1)} !optional; @extend .c${other.slice(1)} !optional; }`,
    `.l { @include meta.load-css("${other}"); }`,
  ]);
}

/** Module `self` loads only modules with higher numbers. The entry is number -1. */
function moduleText(random, self) {
  const used = Array.from({ length: MODULES }, (_, i) => i).filter((i) => i > self && random.chance(45));
  if (random.chance(50)) used.reverse();
  return [
    '@use "sass:meta"; @use "sass:string";',
    ...used.map((target) => loadRule(random, target)),
    "$v: 10 !default;",
    "@function f($x) { @return $x + $v; }",
    "@function old($x) { @return nth($x $x, 1) / 2; }",
    "@mixin bump { $v: $v + 1 !global; }",
    ...Array.from({ length: random.below(5) }, () => statement(random, Math.max(self, 0), used)),
  ].join("\n");
}

function observe(compiler, entry, files, { sourceMap, hasMaybe, url }) {
  const log = [];
  let calls = 0;
  const options = {
    url,
    sourceMap,
    sourceMapIncludeSources: true,
    verbose: true,
    importers: [
      {
        canonicalize: (url) => new URL(url.startsWith("db:") ? url : `db:${url}`),
        load: (url) => (log.push(url.href), { contents: files[url.pathname], syntax: "scss", sourceMapUrl: url }),
      },
    ],
    functions: {
      "count()": () => (log.push("count"), new sass.SassNumber(++calls)),
      ...(hasMaybe ? { "maybe($x)": () => sass.sassTrue } : {}),
    },
    logger: { warn: (message, { stack }) => log.push(message + stack), debug: (message) => log.push(message) },
  };
  try {
    const { css, sourceMap: map, loadedUrls } = compiler.compileString(entry, options);
    // Checking a module loads its files ahead of its messages, so only the order within each kind is compared.
    return { css, map, loadedUrls: loadedUrls.map(String), log: Object.values(group(log)) };
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    return { error: error.message, messages: group(log).messages };
  }
}

function group(log) {
  return {
    loads: log.filter((line) => line.startsWith("db:")),
    messages: log.filter((line) => !line.startsWith("db:")),
  };
}

test("a Compiler gives what a fresh compile gives, through random edits", () => {
  let succeeded = 0;
  for (let seed = 0; seed < Number(process.env.SASSKIT_SEEDS ?? 40); seed++) {
    const random = seeded(seed);
    const files = { shared: ".shared { v: $v }" };
    for (let i = 0; i < MODULES; i++) files[`m${i}`] = moduleText(random, i);
    const entries = Array.from({ length: 3 }, () => moduleText(random, -1));
    const settings = { sourceMap: random.chance(50), hasMaybe: false };
    const compiler = sass.initCompiler();
    for (let step = 0; step < 12; step++) {
      const edited = random.below(MODULES * 3);
      if (edited < MODULES) files[`m${edited}`] = moduleText(random, edited);
      else if (edited === MODULES) files.shared = `.shared { v: $v ${step} }`;
      else if (edited === MODULES + 1) settings.hasMaybe = !settings.hasMaybe;
      const entry = random.pick(entries);
      const expected = observe(sass, entry, files, settings);
      assert.deepEqual(observe(compiler, entry, files, settings), expected, `seed ${seed}, step ${step}`);
      if (expected.css) succeeded++;
    }
    compiler.dispose();
  }
  assert.ok(succeeded > 150, `only ${succeeded} programs compiled`);
});

/** Enough work for the Compiler to leave a checkpoint after it. */
const HEAVY = "@for $i from 1 through 1100 { $last: $i !global; }";

function entryStatement(random, used) {
  const n = random.below(3);
  if (random.chance(30)) return HEAVY;
  if (random.chance(50)) return statement(random, 0, used);
  return random.pick([
    `@function f($x) { @return $x * ${n}; }`,
    `@mixin own { .own { a: f(${n}) $v; @warn "own"; @content; } }`,
    "@include own;",
    `@include own { b: ${n} }`,
    `@if $v == ${n} { .yes { a: b } }`,
    `@if $v == ${n} { .yes { a: b } } @else { .no { a: b } }`,
    `$late: ${n} !default; .late { a: $late }`,
    `@import "forwards"; .forwarded { a: $passed }`,
    `$passed: ${n};`,
    `@import "plain${n}.css";`,
    `/* comment ${n} */`,
    `.tail { a: b } /* trails */`,
    `[a]b { c: d } .e0 > { a: b }`,
    `.own { @extend .c0 !optional; @at-root { .rooted { a: b } } }`,
    `@include meta.load-css("calls", $with: (callback: $callback));`,
    `.fails { a: ${random.chance(85) ? "1" : "(a: b)"} }`,
  ]);
}

test("so it does for entries that start the same way, whatever their URLs", () => {
  let succeeded = 0;
  for (let seed = 0; seed < Number(process.env.SASSKIT_SEEDS ?? 40); seed++) {
    const random = seeded(seed);
    const files = {
      shared: ".shared { v: $v }",
      forwards: '@forward "passed";',
      passed: "$passed: 7 !default; .passed { a: $passed }",
      calls: '@use "sass:meta"; $callback: null !default; .calls { a: meta.call($callback, 1) }',
    };
    for (let i = 0; i < MODULES; i++) files[`m${i}`] = moduleText(random, i);
    const used = [1, 3];
    const head = `@use "sass:meta"; @use "sass:string"; ${used.map((target) => loadRule(random, target)).join(" ")}
      $v: 1; $last: 0; @function f($x) { @return $x + $v; } @function old($x) { @return $x / 2; }
      @mixin own { @content; } $callback: meta.get-function("f");`;
    const lines = Array.from({ length: 8 }, () => entryStatement(random, used));
    const sourceMap = random.chance(60);
    const compiler = sass.initCompiler();
    for (let step = 0; step < 10; step++) {
      const edited = random.below(MODULES * 6);
      if (edited < MODULES) files[`m${edited}`] = moduleText(random, edited);
      else if (edited === MODULES) files.shared = `.shared { v: $v ${step} }`;
      else lines.splice(2 + random.below(7), random.below(2), entryStatement(random, used));
      const entry = [head, ...lines].join("\n");
      const settings = { sourceMap, url: new URL(`db:entry${random.below(2)}`) };
      const expected = observe(sass, entry, files, settings);
      assert.deepEqual(observe(compiler, entry, files, settings), expected, `seed ${seed}, step ${step}`);
      if (expected.css) succeeded++;
    }
  }
  assert.ok(succeeded > 100, `only ${succeeded} programs compiled`);
});

test("a Compiler goes on from a checkpoint, whose loads it checks before it repeats any message", () => {
  const compiler = sass.initCompiler();
  const orderOf = (rule) => {
    const log = [];
    const load = () => (log.push("load"), { contents: "", syntax: "scss" });
    const importers = [{ canonicalize: () => new URL("db:lib"), load }];
    const logger = { warn() {}, debug: () => log.push("debug") };
    compiler.compileString(`$last: 0; @debug 1; @import "lib"; ${HEAVY} ${rule}`, { importers, logger });
    return log;
  };
  assert.deepEqual(orderOf("a { b: c }"), ["debug", "load"]);
  assert.deepEqual(orderOf("a { b: d }"), ["load", "debug"]);
});

test("asynchronous compiles that share a checkpoint each keep their own URL", async () => {
  const compiler = await sass.initAsyncCompiler();
  const functions = { "later()": async () => sass.sassTrue };
  const source = `$last: 0; a { b: c } ${HEAVY} d { e: later() later() }`;
  const urls = ["db:one", "db:two", "db:three"];
  const results = await Promise.all(
    urls.map((url) => compiler.compileStringAsync(source, { url: new URL(url), functions, sourceMap: true })),
  );
  assert.deepEqual(
    results.map(({ sourceMap }) => sourceMap.sources.join()),
    urls,
  );
});

test("unique-id() differs between compiles of one module", () => {
  const contents = '@use "sass:string"; a { b: string.unique-id() }';
  const importers = [{ canonicalize: () => new URL("db:id"), load: () => ({ contents, syntax: "scss" }) }];
  const compiler = sass.initCompiler();
  const [first, second] = [1, 2].map(() => compiler.compileString('@use "id";', { importers }).css);
  assert.notEqual(first, second);
});

test("a compile that a custom function starts does not see the outer one's writes", () => {
  const importers = [{ canonicalize: () => new URL("db:lib"), load: () => ({ contents: "$v: 1;", syntax: "scss" }) }];
  const compiler = sass.initCompiler();
  const inner = () => compiler.compileString('@use "lib"; a { b: lib.$v }', { importers, style: "compressed" }).css;
  const functions = { "inner()": () => new sass.SassString(inner()) };
  const outer = () =>
    compiler.compileString('@use "lib"; lib.$v: 2; c { d: inner() lib.$v }', { importers, functions }).css;
  for (let i = 0; i < 2; i++) assert.equal(outer(), 'c {\n  d: "a{b:1}" 2;\n}');
  assert.equal(inner(), "a{b:1}");
});
