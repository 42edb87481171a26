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

function observe(compiler, entry, files, { sourceMap, hasMaybe }) {
  const log = [];
  let calls = 0;
  const options = {
    sourceMap,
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
