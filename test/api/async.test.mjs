import assert from "node:assert/strict";
import { cpSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as sass from "sasskit";
import { temporaryFolder } from "../support/folder.mjs";
import { later, memoryImporter } from "../support/importers.mjs";

const files = {
  "db:part": '@use "base"; part { n: 1 }',
  "db:base": '@warn "base"; base { n: (1/2) }',
  "db:broken": "a {",
};
for (let i = 1; i <= 1500; i++) files[`db:n${i}`] = `n { i: ${i} }`;

/** Everything that a compile lets its caller see, with each callback's answer passed through `answer`. */
async function observe(compile, source, answer, api = sass) {
  const events = [];
  const note = (...event) => void events.push(JSON.stringify(event));
  let kept;
  const functions = {
    "echo($value: 1 + 1)": ([value]) => (note("echo"), answer(value)),
    "keep($value)": ([value]) => answer((kept = value)),
    "kept()": () => answer(kept),
    "named($args...)": ([args]) => answer(args.keywords.get("x")),
    "ignore($args...)": () => answer(api.sassNull),
    "adder($n)": ([n]) =>
      answer(new api.SassFunction("add($m)", ([m]) => answer(new api.SassNumber(n.value + m.value)))),
    "fail()": () => answer(null, new RangeError("no")),
    "wrong()": () => answer("text"),
  };
  const importers = [memoryImporter("db", files, note, { answer })];
  const logger = { warn: note, debug: note };
  try {
    const prelude = '@use "sass:map"; @use "sass:math"; @use "sass:meta";';
    return { events, result: await compile(prelude + source, { functions, importers, logger, sourceMap: true }) };
  } catch (error) {
    return { events, error: [error.message, error.span, error.sassStack, error.loadedUrls, String(error.cause)] };
  }
}

function atOnce(value, error) {
  if (error) throw error;
  return value;
}
const eventually = (value, error) => later().then(() => atOnce(value, error));

const VALUES = `null, true, 1px, math.div(1px, 1s), "q", u, #ABC, oklch(50% none 10 / 0.5), [a b], (), (k: (1, 2)),
  calc(1px + 2% * var(--x)), (1/2 3), meta.get-function("echo"), meta.get-mixin("m"), meta.get-module("map")`;
const programs = [
  ["every kind of value", `@mixin m {} @each $v in ${VALUES} { @debug echo($v) (echo($v) == $v); }`],
  ["a default argument", "a { b: echo() }"],
  ["messages between calls", '@warn "a"; $x: echo(1); @debug $x; $x: echo(2); @warn "a"; a { b: (1/2) }'],
  [
    "a closure that comes back later",
    "$n: 1; @function f() { @return $n; } $_: keep(meta.get-function(f)); $_: echo(); $n: 2; a { b: meta.call(kept()) }",
  ],
  ["a function made in JavaScript", "$f: adder(1); a { b: meta.call($f, 2) meta.call(echo($f), 3) }"],
  ["keywords that are read", "a { b: named($x: 1) }"],
  ["keywords that are not", "a { b: ignore($x: 1) }"],
  ["chance", "$r: math.random(); $_: keep($r); $_: echo(); a { b: kept() == $r }"],
  ["a dynamic load", 'a { @include meta.load-css("part"); } b { @include meta.load-css("part"); }'],
  ["a dynamic load that is missing", '@include meta.load-css("none");'],
  ["a dynamic load that does not parse", '@include meta.load-css("broken");'],
  ["a rejection", "@mixin m { a { b: fail() } } @include m;"],
  ["a result that is no value", "a { b: wrong() }"],
  ["an error after the calls", "a { b: echo(1px) + 1s }"],
];

// Enough calls that restarting for each would cost far more than a worker thread.
const MANY_CALLS = "@for $i from 1 through 1500 { $_: echo($i); @if $i % 500 == 1 { @warn $i; } }";

for (const [name, program] of programs) {
  for (const [where, source] of [
    ["few", program],
    ["many", MANY_CALLS + program],
  ]) {
    test(`an asynchronous compile of ${where} calls does what a synchronous one does: ${name}`, async () => {
      const expected = await observe(sass.compileString, source, atOnce);
      assert.deepEqual(await observe(sass.compileStringAsync, source, eventually), expected);
    });
  }
}

test("many dynamic loads move to a worker thread, and each is made once", async (t) => {
  const onWorker = t.mock.fn();
  process.once("worker", onWorker);
  const source = '@for $i from 1 through 1500 { @include meta.load-css("n#{$i}"); }';
  const actual = await observe(sass.compileStringAsync, source, eventually);
  assert.deepEqual(actual, await observe(sass.compileString, source, atOnce));
  assert.equal(actual.events.length, 3000);
  assert.equal(onWorker.mock.callCount(), 1);
});

test("a compile finishes by restarting if the worker's file is missing", async (t) => {
  const root = temporaryFolder(t);
  const project = fileURLToPath(new URL("../..", import.meta.url));
  cpSync(path.join(project, "dist/index.cjs"), path.join(root, "index.cjs"));
  symlinkSync(path.join(project, "node_modules"), path.join(root, "node_modules"));
  const alone = createRequire(import.meta.url)(path.join(root, "index.cjs"));
  const source = "@for $i from 1 through 500 { a { b: echo($i) } }";
  const expected = await observe(sass.compileString, source, atOnce);
  assert.deepEqual(await observe(alone.compileStringAsync, source, eventually, alone), expected);
});

test("a load that fails ahead of time is reported only when it is reached", async () => {
  const { error } = await observe(sass.compileStringAsync, '@error "first"; @import "none";', eventually);
  assert.match(error[0], /first/);
});
