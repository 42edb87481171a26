import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import * as sass from "sasskit";
import { build } from "sasskit/build";
import { seeded } from "../support/random.mjs";
import { enter } from "./support.mjs";

const hits = async (inputs, options) => (await build(inputs, options)).files.map((file) => file.cached);

const stores = [
  ["a Map", (map) => map],
  ["promises", (map) => ({ get: async (key) => map.get(key), set: (key, value) => later(() => map.set(key, value)) })],
  ["bytes", (map) => ({ get: (key) => map.get(key), set: (key, value) => map.set(key, Buffer.from(value)) })],
];
const later = (step) => new Promise(setImmediate).then(step);

for (const [name, storeOf] of stores) {
  test(`a store of ${name} is shared between checkouts`, async (t) => {
    const files = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`s/${i}.scss`, '@use "../lib"; @use "x";']));
    Object.assign(files, { "_lib.scss": 'a { b: "é" }', "vendor/x.scss": "" });
    const cache = storeOf(new Map());
    for (const expected of [false, true]) {
      const options = { cache, loadPaths: [enter(t, files).path("vendor")], sourceComments: true, sourceMap: true };
      assert.deepEqual(await hits("s", options), Array(20).fill(expected));
    }
  });
}

test("a store that fails costs one warning", async (t) => {
  enter(t, { "a.scss": "", "b.scss": "" });
  const warnings = [];
  const cache = { get: () => Promise.reject(new Error("offline")), set: () => assert.fail("offline") };
  assert.deepEqual(await hits(".", { cache, logger: { warn: (message) => warnings.push(message) } }), [false, false]);
  assert.deepEqual(warnings, ["The cache could not be used. offline"]);
});

test("a value under the wrong key is ignored", async (t) => {
  enter(t, { "a.scss": "a{b:c}", "b.scss": "b{b:c}" });
  let last;
  const cache = { get: () => last, set: (_, value) => (last = value) };
  await build(".", { cache });
  assert.deepEqual(await hits(".", { cache }), [false, true]);
});

const USER_CODE = {
  functions: { "f()": () => sass.sassTrue },
  importers: [{ canonicalize: () => null, load: () => null }],
  loadPaths: ["vendor"],
};
const unrepeatable = [
  ["math.random()", '@use "sass:math"; a { b: math.random() }', {}],
  ["chance in a shared module", '@use "dice"; a { b: dice.$id }', {}],
  ["chance beside custom functions", '@use "dice";', USER_CODE],
  ["a custom function", "a { b: f() }", USER_CODE],
  ["an importer that declined", '@use "x";', USER_CODE],
];

for (const [name, source, options] of unrepeatable) {
  test(`an entry that met ${name} is compiled every time`, async (t) => {
    const dice = '@use "sass:string"; $id: string.unique-id();';
    enter(t, { "a.scss": source, "b.scss": source, "c.scss": "c{d:e}", "_dice.scss": dice, "vendor/_x.scss": "" });
    const cache = new Map();
    await build(".", { cache, ...options });
    assert.deepEqual(await hits(".", { cache, ...options }), [false, false, true]);
  });
}

test("a new custom function is noticed", async (t) => {
  enter(t, { "a.scss": "a { b: f() }" });
  const cache = new Map();
  await build(".", { cache, functions: {} });
  assert.match((await build(".", { cache, functions: USER_CODE.functions })).files[0].css, /true/);
});

const ways = [
  ["an absolute path", (root) => root],
  ["a way out and back in", (root) => `../${path.basename(root)}`],
];

for (const [name, wayTo] of ways) {
  test(`a load by ${name} is not taken for one of the copy's own file`, async (t) => {
    const cache = new Map();
    const original = enter(t, { "_lib.scss": "a { top: 1 }" });
    original.write("a.scss", `@use "${wayTo(original.root)}/lib";`);
    assert.deepEqual([await hits(".", { cache }), await hits(".", { cache })], [[false], [true]]);
    enter(t, original.files());
    original.write("_lib.scss", "a { top: 2 }");
    assert.match((await build(".", { cache })).files[0].css, /top: 2/);
  });
}

test("after any edits, a cached build is the same as a fresh one", async (t) => {
  const folder = enter(t, {
    "s/a.scss": '@use "x"; @use "parts/*";',
    "s/b.scss": '@use "sass:meta"; @import "y"; @include meta.load-css("x");',
    "s/parts/.keep": "",
    "two/_x.scss": "",
    "two/_y.scss": "",
  });
  const names = ["s/_x.scss", "s/x/_index.scss", "one/x.css", "one/_y.scss", "one/_y.import.scss", "s/parts/_p.scss"];
  const outcome = async (cache) => {
    const messages = [];
    const logger = { warn: (...args) => messages.push(JSON.stringify(args)) };
    const options = { cache, logger, loadPaths: ["one", "two"], globImports: true, additionalData: "@warn d; d{e:f}" };
    const { files } = await build("s", { ...options, sourceMap: true, sourceMapIncludeSources: true });
    hitCount += files.filter((file) => file.cached).length;
    return { messages, files: files.map((file) => ({ ...file, cached: null, loadedUrls: file.loadedUrls.join() })) };
  };
  const random = seeded(5);
  const cache = new Map();
  let hitCount = 0;
  for (let step = 0; step < 60; step++) {
    const name = random.pick(names);
    if (random.chance(50)) fs.rmSync(name, { force: true });
    else folder.write(name, `r { step: ${step} }${name.endsWith(".css") ? "" : ` @warn ${step};`}`);
    assert.deepEqual(await outcome(cache), await outcome(undefined));
  }
  assert.ok(hitCount > 20);
});
